import { Direction } from '../pkg/snake.js';

const { Up, Right, Down, Left } = Direction;
const ARROWS = {
  ArrowUp: Up,
  ArrowRight: Right,
  ArrowDown: Down,
  ArrowLeft: Left,
};
const LETTERS = { KeyW: Up, KeyD: Right, KeyS: Down, KeyA: Left };
const SWIPE_PIXELS = 18;

/** Keys reach the canvas only while it has focus. A finger can turn again without lifting. */
export function listen(canvas, { turn, toggle, tap }) {
  canvas.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const direction = ARROWS[event.key] ?? LETTERS[event.code];
    if (direction === undefined && event.key !== ' ') return;
    event.preventDefault();
    if (event.repeat) return;
    if (direction === undefined) toggle();
    else turn(direction);
  });

  let finger;
  canvas.addEventListener('pointerdown', ({ clientX, clientY, pointerId }) => {
    finger = { x: clientX, y: clientY, swiped: false };
    canvas.setPointerCapture(pointerId);
    canvas.focus();
  });
  canvas.addEventListener('pointermove', ({ clientX, clientY }) => {
    if (!finger) return;
    const [dx, dy] = [clientX - finger.x, clientY - finger.y];
    if (Math.hypot(dx, dy) < SWIPE_PIXELS) return;
    if (Math.abs(dx) > Math.abs(dy)) turn(dx > 0 ? Right : Left);
    else turn(dy > 0 ? Down : Up);
    finger = { x: clientX, y: clientY, swiped: true };
  });
  canvas.addEventListener('pointerup', () => {
    if (finger && !finger.swiped) tap();
    finger = undefined;
  });
  canvas.addEventListener('pointercancel', () => (finger = undefined));
}
