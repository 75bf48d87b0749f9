/** What `serve --watch` tells the pages that it has served. */

export const WATCH = { status: '/watch/status', client: '/watch/client.js' } as const;

export interface WatchStatus {
  /** Changes whenever pages should reload. */
  version: string;
  building: boolean;
  /** What is wrong with the content on disk. The last good version is still being served. */
  problem?: string;
}
