import { disc, make } from './board.js';

export function addScore(game) {
  const element = document.querySelector('#score');
  element.hidden = false;
  const named = (player, name) => [
    disc(player),
    make('span', 'unseen', name),
    ' ',
  ];

  game.addEventListener('change', () => {
    const [red, yellow, draws] = [...game.board.score].map((count) =>
      make('b', '', count),
    );
    element.replaceChildren(
      ...[...named(1, 'Red has won'), red, ' '],
      ...[...named(2, 'Yellow has won'), yellow],
      ...[make('span', 'muted', ' · drawn '), draws],
    );
  });
  document.querySelector('#restart').addEventListener('click', () => {
    game.board.restart();
    game.draw('New game.');
  });
}
