/** Saves the site for offline use, on request, and looks after the saved copy. */
import { UserError } from '../../core/errors.ts';
import {
  compilerStoreName,
  OFFLINE,
  offlineName,
  type OfflineSummary,
} from '../../core/offline.ts';
import { href } from '../client/href.ts';
import { notify } from '../client/notices.ts';
import { SWITCH_PARAMETER } from './switch-page.ts';

const scope = new URL(href(''), location.href).href;

export async function savedCopy(): Promise<ServiceWorkerRegistration | undefined> {
  const registration = await navigator.serviceWorker.getRegistration(scope);
  return registration?.scope === scope && registration.active ? registration : undefined;
}

/** Nothing where the host has no copy to offer. Rejects where the host cannot be reached. */
export async function askHost(): Promise<OfflineSummary | undefined> {
  const response = await fetch(href(OFFLINE.summary), { cache: 'no-store' });
  return response.status === 404 ? undefined : ((await response.json()) as OfflineSummary);
}

export async function saveCopy(onProgress: (files: number) => void): Promise<void> {
  const progress = new BroadcastChannel(offlineName(scope));
  progress.onmessage = ({ data }: MessageEvent<number>) => onProgress(data);
  try {
    const { installing } = await navigator.serviceWorker.register(href(OFFLINE.worker));
    await new Promise<void>((resolve, reject) => {
      if (!installing) return resolve();
      installing.addEventListener('statechange', () => {
        if (installing.state === 'activated') resolve();
        if (installing.state !== 'redundant') return;
        const why = 'The connection broke, the disk is full, or the site changed meanwhile.';
        reject(
          new UserError(
            `The site was not saved. ${why} Try again: it goes on from where it stopped.`,
          ),
        );
      });
    });
  } finally {
    progress.close();
  }
}

export async function removeCopy(): Promise<void> {
  await (await savedCopy())?.unregister();
  await caches.delete(offlineName(scope));
  // This completes once the reload that follows has ended the compiler's worker.
  indexedDB.deleteDatabase(compilerStoreName(scope));
}

function switchVersion(): void {
  const address = new URL(location.href);
  address.searchParams.set(SWITCH_PARAMETER, '');
  location.replace(address);
}

/** For a page that the saved copy is serving. */
export async function watchForUpdates(): Promise<void> {
  const copy = await savedCopy();
  if (!copy) return;
  // The files that this page has yet to load are gone, so it must start again from the new ones.
  const { active } = copy;
  navigator.serviceWorker.addEventListener('controllerchange', () => {
    if (navigator.serviceWorker.controller !== active) location.reload();
  });

  const offer = (): void => {
    if (!copy.waiting) return;
    notify({
      id: 'update',
      text: 'A new version of the course is saved. Your work carries over.',
      actions: { 'Use it now': switchVersion },
    });
  };
  const follow = (): void => copy.installing?.addEventListener('statechange', offer);
  copy.addEventListener('updatefound', follow);
  follow();
  offer();

  try {
    if (await askHost()) return void (await copy.update());
  } catch {
    // Offline, which is what the copy is for.
    return;
  }
  // Something else lives at this address now, such as `rockpool serve`, and the copy would hide it.
  const useHost = (): void => void removeCopy().then(() => location.reload());
  const text = 'This is a saved copy, and the address now serves something else.';
  notify({ id: 'update', tone: 'warning', text, actions: { 'Remove the copy': useHost } });
}
