/** Added to every page by `serve --watch`. It reloads the page, or shows why it cannot. */
import { CHECKS_CHANGED, WATCH, type WatchStatus } from '../../core/watch.ts';

// Asking, unlike a stream, holds no connection for each open tab, and outlives a restart.
const POLL_MS = 100;

const served = new URL(import.meta.url).searchParams;
let checks = served.get('checks');

const banner = document.createElement('pre');
banner.id = 'watch';
banner.role = 'status';
banner.hidden = true;
banner.style.cssText =
  'position: fixed; z-index: 1000; bottom: 1rem; left: 1rem; max-width: min(60rem, 100vw - 2rem); ' +
  'max-height: 60vh; margin: 0; padding: 0.7rem 1rem; overflow: auto; border-radius: 0.6rem; ' +
  'box-sizing: border-box; color: #fff; font: 0.85rem/1.5 monospace; white-space: pre-wrap';
document.body.append(banner);

function show({ building, problem }: WatchStatus): void {
  const text = building ? 'Rebuilding…' : (problem ?? '');
  if (banner.textContent === text) return;
  banner.textContent = text;
  banner.hidden = !text;
  banner.style.background = building ? '#08363f' : '#8f1d14';
}

async function follow(): Promise<void> {
  const status = await fetch(WATCH.status)
    .then((response) => (response.ok ? (response.json() as Promise<WatchStatus>) : undefined))
    .catch(() => undefined);
  if (status && status.version !== served.get('version')) return location.reload();
  if (status?.checks && status.checks !== checks) {
    checks = status.checks;
    dispatchEvent(new Event(CHECKS_CHANGED));
  }
  if (status) show(status);
  setTimeout(follow, POLL_MS);
}

void follow();
