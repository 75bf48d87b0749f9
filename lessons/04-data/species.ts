export const SPECIES = ['crab', 'limpet', 'prawn', 'blenny', 'whelk', 'anemone'];
