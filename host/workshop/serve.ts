/** `rockpool serve --workshop` */
import { join } from 'node:path';
import { findAnalyzer } from '../analyzer/build.ts';
import { ensureSite } from '../assets/site.ts';
import { DATA } from '../paths.ts';
import type { ServeOptions } from '../server/options.ts';
import { readAddress } from '../server/pointer.ts';
import { createApp, listen } from '../server/server.ts';
import { openShared } from '../server/shared.ts';
import { say } from '../system/progress.ts';
import { EVERYWHERE, ownUrl, roomUrls } from './addresses.ts';
import { announcement } from './announce.ts';
import { Classroom } from './classroom.ts';
import { openDatabase } from './database.ts';
import type { Workshop } from './routes.ts';

export async function serveWorkshop(options: ServeOptions): Promise<void> {
  const { host = EVERYWHERE, port } = options;
  const given = options.url === undefined ? undefined : readAddress(options.url, '--url').href;
  const { workspace, access, lessons, prepare } = await openShared(host, options.lessons);
  const file = join(DATA, 'workshops', `${options.class ?? 'class'}.sqlite`);
  const classroom = new Classroom((await openDatabase(file)).database);
  const [site] = await Promise.all([ensureSite(), prepare()]);

  const workshop: Workshop = {
    classroom,
    course: workspace.course,
    lessons: lessons.map(({ id }) => id),
    // Asked each time, since a laptop may change networks.
    url: () => given ?? roomUrls(url)[0] ?? url,
  };
  const { url } = await listen(createApp({ ...workspace, site, access, workshop }), host, port);
  const others = given ? [] : roomUrls(url).slice(1);
  console.log(announcement(workshop, { own: ownUrl(url), others, file }));
  // Building it now would take a core from the class for minutes.
  if (!(await findAnalyzer()))
    say('\nThe editor will have no completion until you run `rockpool setup`.');
}
