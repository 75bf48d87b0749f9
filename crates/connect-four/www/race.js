import { Solver as RustSolver } from '../pkg/connect_four.js';
import { Solver as BigIntSolver } from './bigint-solver.js';
import { seededGames } from './positions.js';
import { race } from './vendor/race.js';

const SLOTS = 262_139;
/** Ample for these positions. It stops a solver that does not prune. */
const BUDGET = 200_000;

export function addRace() {
  const section = document.querySelector('#race');
  const [button, chart] = section.children;
  section.hidden = false;

  button.addEventListener('click', () => {
    const games = seededGames(1, 20, 20);
    const contender = (name, Solver) => ({
      name,
      setup: () => new Solver(SLOTS),
      run: (solver) => games.map((moves) => solver.solve(moves, BUDGET)),
      cleanup: (solver) => solver.free?.(),
    });
    race(chart, {
      title: `Exact scores of ${games.length} positions, 20 moves in`,
      contenders: [
        contender('Rust', RustSolver),
        contender('JavaScript', BigIntSolver),
      ],
      repeats: 5,
    });
  });
}
