/** Builds a project's page, and gives it to the frame with what its owner has allowed. */
import { publishable } from '../../../core/bundle/publish.ts';
import { SiteBuilder } from '../../../core/bundle/site.ts';
import type { Site } from '../../../core/bundle/types.ts';
import { PEERS } from '../../../core/bundle/frame-names.ts';
import type { Files } from '../../../core/files.ts';
import type { PreparedPage } from '../../../core/page/prepare.ts';
import { PLAYGROUND_ASSETS } from '../../../core/playground/assets.ts';
import type { Package } from '../../../core/protocol.ts';
import type { Pages } from '../../preview/preview.ts';
import { forFrame } from '../../preview/project.ts';
import type { FrameEvent } from '../../preview/types.ts';
import type { Workbench } from '../../workbench/workbench.ts';
import { PageNotices } from './notices.ts';
import { Permissions } from './permissions.ts';
import { siteTools } from './tools.ts';

/** A page's own policy allows `'self'`, where the frame loads its files from blobs. */
const OWN_POLICY = /<meta\s[^>]*\bhttp-equiv=["']?content-security-policy[^>]*>/gi;

export class ProjectPage implements Pages {
  readonly frame = PLAYGROUND_ASSETS.frame;
  readonly #permissions: Permissions;
  readonly #notices: PageNotices;
  readonly #builders = {
    closed: new SiteBuilder(siteTools(false)),
    open: new SiteBuilder(siteTools(true)),
  };
  #builds = 0;
  #running?: Site;

  constructor(workbench: Workbench) {
    this.#permissions = new Permissions(workbench.step.lesson, () => !!workbench.state.guest);
    this.#notices = new PageNotices(workbench, this.#permissions);
    // Each visit begins as untrusted.
    workbench.watch(['guest', 'untrusted'], ({ guest, untrusted }) => {
      if (!guest || untrusted) this.#permissions.forgetGuest();
    });
  }

  async build(files: Files, built?: Package): Promise<Site> {
    const turn = ++this.#builds;
    const site = await this.#builders[this.#permissions.allowed.npm ? 'open' : 'closed'].build(
      files,
      built,
    );
    if (turn === this.#builds) this.#notices.showFindings(site);
    return site;
  }

  readonly prepare: Pages['prepare'] = async (program, load) => {
    const [script, site] = await Promise.all([
      load(this.frame),
      this.build(program.files, program.package),
    ]);
    const { page, root, anyPrefix, base, glue, diagnostics } = site;
    if (diagnostics.length === 0) this.#running = site;
    const mayRoute = Object.values(site.served).some(
      (file) => typeof file === 'string' && file.includes('location'),
    );
    const served = mayRoute
      ? (await import('../../../core/bundle/location.ts')).withLocationStandIn(site.served)
      : site.served;
    const html = String(served[page]).replace(OWN_POLICY, '');
    const project = await forFrame(program, { ...served, [page]: html }, glue);
    const address = { page, root, anyPrefix, base };
    return {
      script,
      diagnostics,
      project: { ...project, address, allowed: this.#permissions.allowed.sites },
    };
  };

  origins(): string {
    return this.#permissions.allowed.sites.filter((site) => site !== PEERS).join(' ');
  }

  /** A fault in a bundle is put down to the file that the code came from. */
  adjust(event: FrameEvent): FrameEvent {
    if (event.type === 'blocked') this.#notices.showBlocked(event.origin);
    if (event.type !== 'fault' || !event.place) return event;
    const place = this.#running?.sourceOf?.(event.place);
    return place
      ? { ...event, place, evidence: event.evidence && { ...event.evidence, place } }
      : event;
  }

  async publish(files: Files, built?: Package): Promise<PreparedPage> {
    const tools = { ...siteTools(this.#permissions.allowed.npm), isPublished: true };
    const site = await new SiteBuilder(tools).build(files, built);
    return { served: publishable(site), diagnostics: site.diagnostics };
  }
}
