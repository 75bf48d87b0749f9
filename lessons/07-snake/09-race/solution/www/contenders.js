import { Game } from '../pkg/snake.js';
import { Rival } from './rival.js';

export const SIZE = 64;
export const STEPS = 200_000;
const SEED = 2024;

// The same seed gives the same apples, so every snake must finish on the same cells.
const answer = (_, game) => game.body();
const inRust = {
  setup: () => new Game(SIZE, SIZE, SEED),
  answer,
  cleanup: (game) => game.free(),
};

export const contenders = [
  { name: 'Rust', ...inRust, run: (game) => game.run(STEPS) },
  {
    name: 'JavaScript',
    setup: () => new Rival(SIZE, SIZE, SEED),
    run: (game) => game.run(STEPS),
    answer,
  },
];
