/** Paints a picture to work on, so that none need be downloaded. */
export function paintSeascape(context, width, height) {
  const horizon = height * 0.56;
  function band(top, bottom, colours) {
    const gradient = context.createLinearGradient(0, top, 0, bottom);
    colours.forEach((colour, at) =>
      gradient.addColorStop(at / (colours.length - 1), colour),
    );
    context.fillStyle = gradient;
    context.fillRect(0, top, width, bottom - top);
  }
  function oval(colour, x, y, across, down) {
    context.fillStyle = colour;
    context.beginPath();
    context.ellipse(x, y, across, down, 0, 0, Math.PI * 2);
    context.fill();
  }

  band(0, horizon, ['#16275c', '#7a3f7d', '#e8604c', '#ffb454']);
  oval('#fff1b8', width / 2, horizon - 50, 150, 150);
  band(horizon, height, ['#2a8f9b', '#0b5a6b', '#062c3d']);
  for (let ripple = 0; ripple < 26; ripple++) {
    const x = width / 2 + Math.sin(ripple * 2.4) * (20 + ripple * 7);
    oval('#ffd58a99', x, horizon + 12 + ripple * 15, 150 - ripple * 3, 4);
  }
  for (let rock = 0; rock <= 14; rock++) {
    const x = (rock / 14) * width;
    const size = 60 + Math.abs(rock - 7) * 22 + Math.sin(rock * 5) * 30;
    oval(rock % 2 ? '#17202b' : '#252b38', x, height, size * 1.2, size);
    oval(rock % 3 ? '#e8604c' : '#5ad1a0', x + 20, height - size * 0.7, 20, 12);
  }
}
