import type { Random } from '@rockpool/check';

const WORDS = ['crab', 'kelp', 'Limpet', 'tide', 'shell', 'Wave', 'sand', 'prawn', 'rock'];

export const someWords = (random: Random, count: number): string[] =>
  Array.from({ length: count }, () => random.pick(WORDS));
