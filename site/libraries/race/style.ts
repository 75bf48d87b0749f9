/** Colours come from the page's `base.css`. */
export const STYLE = `
.race-figure { margin: 0; font-size: 0.875rem; line-height: 1.35; }
.race-figure p { margin: 0.3rem 0 0; }
.race-title, .race-verdict { font-weight: 600; }
.race-bars { display: grid; gap: 0.45rem; margin: 0.45rem 0; padding: 0; list-style: none; }
.race-row { display: grid; grid-template-columns: 1fr auto; gap: 0.1rem 0.75rem; }
.race-value { font-weight: 600; font-variant-numeric: tabular-nums; }
.race-track, .race-detail { grid-column: 1 / -1; }
.race-track { position: relative; height: 0.7rem; border-radius: 0.25rem; background: var(--panel); }
.race-bar {
  display: block; height: 100%; min-width: 3px; border-radius: inherit;
  background: color-mix(in srgb, var(--muted) 75%, var(--paper));
  transform-origin: left; forced-color-adjust: none;
}
.race-best .race-bar { background: var(--accent); }
.race-best .race-value { color: var(--accent); }
.race-range {
  position: absolute; top: 15%; height: 70%; border-inline: 1px solid var(--ink);
  background: linear-gradient(var(--ink) 0 0) center / 100% 1px no-repeat;
}
.race-detail, .race-note { color: var(--muted); font-size: 0.75rem; }
.race-progress progress { width: 100%; margin-top: 0.5rem; accent-color: var(--accent); }
.race-figure[data-state='problem'] .race-verdict { color: var(--warm); }
@media (prefers-reduced-motion: no-preference) {
  .race-bar { animation: race-grow 0.4s ease-out; }
}
@keyframes race-grow { from { transform: scaleX(0); } }
`;
