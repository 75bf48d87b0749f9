import { showCard } from './card.js';

const canvas = showCard('wave')('canvas');
const context = canvas.getContext('2d');
const still = matchMedia('(prefers-reduced-motion: reduce)');

export function paint(heights) {
  const { width, height } = canvas;
  context.clearRect(0, 0, width, height);
  context.beginPath();
  context.moveTo(0, height);
  for (let index = 0; index < heights.length; index++) {
    const x = (index * width) / (heights.length - 1);
    context.lineTo(x, height * (0.5 - 0.35 * heights[index]));
  }
  context.lineTo(width, height);
  context.fillStyle = getComputedStyle(canvas).color;
  context.fill();
}

export function animate(draw) {
  requestAnimationFrame((now) => {
    draw(still.matches ? 0 : now / 1000);
    animate(draw);
  });
}
