import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { glob } from 'tinyglobby';
import { OFFLINE, type OfflineSummary, type SavedFile } from '../../core/offline.ts';
import { writeFiles } from '../system/disk.ts';

/** Adds the service worker to a finished site. It lists every other file, so it is written last. */
export async function addOfflineWorker(site: string): Promise<void> {
  // Hosts answer for 404.html with an error status, and `api/` must always be asked afresh.
  const ignore = [...Object.values(OFFLINE), '404.html', 'api/**'];
  const files: SavedFile[] = [];
  let bytes = 0;
  for (const path of (await glob('**', { cwd: site, ignore })).sort()) {
    const content = await readFile(join(site, path));
    const digest = createHash('sha256').update(content).digest();
    bytes += content.length;
    files.push({
      url: `./${path.replace(/(^|\/)index\.html$/, '$1')}`,
      revision: digest.toString('hex', 0, 8),
      integrity: `sha256-${digest.toString('base64')}`,
    });
  }
  const script = await readFile(join(site, OFFLINE.script), 'utf8');
  const summary: OfflineSummary = { files: files.length, bytes };
  await writeFiles(site, {
    [OFFLINE.worker]: `self.SAVED_FILES = ${JSON.stringify(files)};\n${script}`,
    [OFFLINE.summary]: JSON.stringify(summary),
  });
}
