// The computer plays yellow, and gives hints. It thinks in worker.js.
import { columns } from './board.js';

const YELLOW = 2;
/** Long enough for the person's disc to land. */
const PAUSE_MS = 450;

/** Puts an exact score into words. `played` is the number of discs on the board. */
function outlook(score, played) {
  if (score === undefined) return '.';
  if (score === 0) return ': it holds the draw.';
  if (score < 0) return ': it holds out longest.';
  const left = 22 - score - Math.floor(played / 2);
  return left === 1 ? ': it wins!' : `: it wins in ${left} moves.`;
}

export function addOpponent(game) {
  const level = document.querySelector('#level');
  const hint = document.querySelector('#hint');
  level.hidden = hint.hidden = false;

  let worker;
  let newest = 0;
  let onAnswer;

  // The board may change while the worker thinks, so only the newest question counts.
  function ask(strength, then) {
    if (!worker) {
      worker = new Worker(new URL('./worker.js', import.meta.url), {
        type: 'module',
      });
      worker.onmessage = ({ data }) => data.id === newest && onAnswer(data);
      worker.onerror = () =>
        game.say('The computer has stopped. Play a friend?');
    }
    onAnswer = then;
    const seed = Math.floor(Math.random() * 2 ** 32);
    worker.postMessage({
      id: ++newest,
      moves: game.notation,
      level: strength,
      seed,
    });
  }

  game.addEventListener('change', () => {
    const { is_over: over, player_turn: turn } = game.board;
    newest++;
    for (const column of columns) column.classList.remove('advised');
    game.locked = !over && turn === YELLOW && level.value !== 'friend';
    hint.ariaDisabled = game.locked || over;
    if (!game.locked) return;

    game.say('Yellow is thinking…', YELLOW);
    const pause = new Promise((done) => setTimeout(done, PAUSE_MS));
    ask(level.value, async ({ id, column }) => {
      await pause;
      if (id === newest) game.play(column);
    });
  });

  level.addEventListener('change', () => game.draw());
  hint.addEventListener('click', () => {
    if (game.locked || game.board.is_over) return;
    const turn = game.board.player_turn;
    game.say('Looking ahead…', turn);
    ask('hard', ({ column, score }) => {
      columns[column].classList.add('advised');
      game.say(
        `Try column ${column + 1}${outlook(score, game.notation.length)}`,
        turn,
      );
    });
  });
}
