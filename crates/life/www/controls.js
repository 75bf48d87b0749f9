/** Shows a control, and calls `action` each time it is used. */
export function control(selector, action) {
  const element = document.querySelector(selector);
  const event = element.matches('select') ? 'change' : 'click';
  element.addEventListener(event, () => action(element));
  element.hidden = false;
  return element;
}

export function randomise(game) {
  game.generation = 0;
  game.change((universe) => universe.randomise(Math.random() * 2 ** 32));
}

export function addControls(game) {
  control('#step', () => {
    game.setPlaying(false);
    game.step();
  });
  control('#random', () => randomise(game));
  control('#clear', () => {
    game.setPlaying(false);
    game.generation = 0;
    game.change((universe) => universe.clear());
  });
}
