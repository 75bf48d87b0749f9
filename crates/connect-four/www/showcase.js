// Until somebody comes to play, the board replays a short game.
import { Board } from '../pkg/connect_four.js';
import { COLS, ROWS, paint } from './board.js';

const MOVES = [3, 3, 2, 4, 4, 2, 3, 5, 5, 1, 4, 4, 5, 3, 2];
const WAKING = ['pointerover', 'focusin', 'click', 'change'];

export function addShowcase(game) {
  let count = MOVES.length - 6;
  function showNext() {
    const board = Board.new(ROWS, COLS);
    for (const col of MOVES.slice(0, count)) board.select_col(col);
    paint(board.get_board(), board.line);
    board.free();
    // Stop at the win, which makes a good still picture.
    if (count++ === MOVES.length) clearInterval(timer);
  }

  if (matchMedia('(prefers-reduced-motion: reduce)').matches)
    count = MOVES.length;
  const timer = setInterval(showNext, 800);
  showNext();
  game.say('Get four in a line!');

  function wake() {
    for (const type of WAKING) removeEventListener(type, wake, true);
    clearInterval(timer);
    game.draw();
  }
  for (const type of WAKING) addEventListener(type, wake, true);
}
