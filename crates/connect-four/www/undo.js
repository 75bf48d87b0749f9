export function addUndo(game) {
  const button = document.querySelector('#undo');
  button.hidden = false;
  button.addEventListener('click', () => {
    const { board } = game;
    if (board.undo() === undefined)
      return game.say('There is no move to take back.');
    // Otherwise the computer would only play its move again.
    const alone = document.querySelector('#level').value !== 'friend';
    if (alone && board.player_turn === 2) board.undo();
    game.draw('Move taken back.');
  });
}
