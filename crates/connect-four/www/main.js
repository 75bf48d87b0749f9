import init, { Board } from '../pkg/connect_four.js';
import { COLS, ROWS } from './board.js';
import { Game } from './game.js';
import { addOpponent } from './opponent.js';
import { addRace } from './race.js';
import { addScore } from './score.js';
import { addShowcase } from './showcase.js';
import { addUndo } from './undo.js';

await init();

const game = new Game(Board.new(ROWS, COLS));
addScore(game);
addOpponent(game);
addUndo(game);
addRace();
game.draw();
addShowcase(game);
