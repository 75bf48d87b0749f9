/** Moves a dot on every frame. Returns a function that gives the longest gap since it was last called. */
export function startPulse(dot) {
  let [last, longest] = [performance.now(), 0];
  const measure = () => {
    const now = performance.now();
    [last, longest] = [now, Math.max(longest, now - last)];
  };
  requestAnimationFrame(function frame(time) {
    measure();
    dot.style.marginLeft = `${50 - 50 * Math.cos(time / 500)}%`;
    requestAnimationFrame(frame);
  });
  return () => {
    measure();
    const gap = longest;
    longest = 0;
    return gap;
  };
}
