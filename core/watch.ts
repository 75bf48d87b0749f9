/** What `serve --watch` tells the pages that it has served. */

export const WATCH = { status: '/watch/status', client: '/watch/client.js' } as const;

/** The event on `window` that asks a step to run its checks again. */
export const CHECKS_CHANGED = 'rockpool:checks-changed';

export interface WatchStatus {
  /** Changes whenever pages should reload. */
  version: string;
  /** Changes when only checks have, which a page can run again without reloading. */
  checks?: string;
  building: boolean;
  /** What is wrong with the content on disk. The last good version is still being served. */
  problem?: string;
}
