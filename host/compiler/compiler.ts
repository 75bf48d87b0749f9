/** Files in, package or diagnostics out. Prebuilt steps, live edits and `check` all come here. */
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import pLimit from 'p-limit';
import type { Course } from '../../core/course/types.ts';
import { MANIFEST, type Files } from '../../core/files.ts';
import type { CompileResponse } from '../../core/protocol.ts';
import { CACHE } from '../paths.ts';
import { DiskCache } from '../system/disk-cache.ts';
import { hashOf } from '../system/disk.ts';
import { SharedWork } from '../system/shared-work.ts';
import { ensureRust } from '../toolchain/rust.ts';
import { BINDGEN_VERSION, ensureBindgen } from '../toolchain/tools.ts';
import { buildCrate, type BuildResult, type Prepared } from './build.ts';
import { Catalogue } from './catalogue.ts';
import { buildDependencies } from './dependencies.ts';
import { explain } from './explain.ts';
import { UNCONFINED, type Confinement } from './job.ts';
import { ManifestError } from './manifest.ts';
import { ensurePanicHook } from './panic-hook.ts';
import { planBuild, type BuildOptions, type DependencySet } from './plan.ts';
import { codegenArgs, wantsPanicHook } from './rustc.ts';
import { growSeed, seedFor, type Model } from './seeds.ts';
import { Standby } from './standby.ts';

/** Decides when a build gets a core. Cached results never wait for it. */
export type Schedule = <T>(work: () => Promise<T>, signal: AbortSignal) => Promise<T>;

export interface CompileOptions {
  signal?: AbortSignal;
  schedule?: Schedule;
  /** Decides when Cargo may build a new set of dependencies. */
  scheduleCargo?: Schedule;
  /** The same, for a set so large that it takes minutes. */
  scheduleFramework?: Schedule;
  /** The step that these files are an edit of. Its solution's build may be used to speed this one. */
  like?: Model;
  /** One learner has this machine, so a build may wait, already started, for their next edit. */
  alone?: boolean;
}

const results = new DiskCache<BuildResult>(join(CACHE, 'builds'), 512 * 1024 * 1024);
const cores = pLimit(availableParallelism());
export const inOrder: Schedule = (work) => cores(work);

function setsOf(course: Course, catalogue: Catalogue): DependencySet[] {
  const steps = course.flatMap((lesson) => lesson.steps);
  return steps.flatMap((step) =>
    [step.starter, step.solution].flatMap((files) => {
      try {
        return [planBuild(files, step, catalogue).set];
      } catch (error) {
        if (error instanceof ManifestError) return [];
        throw error;
      }
    }),
  );
}

export class Compiler {
  readonly confinement: Confinement;
  readonly #catalogue: Catalogue;
  readonly #courseSets: () => DependencySet[];
  readonly #building = new SharedWork<BuildResult>();
  readonly #seeding = new SharedWork<void>();
  readonly #standby?: Standby;

  constructor(course: Course, confinement = UNCONFINED) {
    this.#catalogue = new Catalogue(course);
    this.#courseSets = () => setsOf(course, this.#catalogue);
    this.confinement = confinement;
    // Without the sandbox, a build that waited would hold the one folder that seeded builds use.
    if (confinement !== UNCONFINED) this.#standby = new Standby(confinement);
  }

  /** Installs and builds all that the crate needs. Throws `ManifestError` for a bad manifest. */
  async prepare(
    files: Files,
    build: BuildOptions,
    options: CompileOptions = {},
  ): Promise<Prepared> {
    const plan = planBuild(files, build, this.#catalogue);
    const rust = await ensureRust(plan.set.triple);
    const [built, panicHook] = await Promise.all([
      buildDependencies(plan.set, rust, this.#catalogue, { ...options, pinned: this.#courseSets }),
      wantsPanicHook(plan) ? ensurePanicHook() : undefined,
      plan.target === 'wasi' ? undefined : ensureBindgen(),
    ]);
    return { plan, rust, built, panicHook };
  }

  /** Rejects only when cancelled, or when the toolchain is at fault. */
  async compile(
    files: Files,
    build: BuildOptions,
    options: CompileOptions = {},
  ): Promise<CompileResponse> {
    let result: BuildResult;
    try {
      result = await this.#build(await this.prepare(files, build, options), options);
    } catch (error) {
      if (!(error instanceof ManifestError)) throw error;
      result = { diagnostics: [error.toDiagnostic(files[MANIFEST] ?? '')] };
    }
    const { diagnostics, package: built } = result;
    return { ok: !!built, diagnostics, hints: await explain(diagnostics, files), package: built };
  }

  async #build(
    prepared: Prepared,
    { signal, schedule = inOrder, like, alone }: CompileOptions,
  ): Promise<BuildResult> {
    const { plan, rust, built, panicHook } = prepared;
    const seed = like && seedFor(prepared, like, this.#catalogue, this.confinement);
    const key = hashOf(
      [rust.version, BINDGEN_VERSION, built.externs, codegenArgs(plan, panicHook)],
      [plan.target, plan.bindings, Object.entries(plan.files).sort()],
      // What an unconfined build could read must never reach someone who is confined.
      this.confinement === UNCONFINED,
      // A published site and a verdict get the plain build, whatever was compiled before.
      seed?.args,
    );
    const work = async (signal: AbortSignal): Promise<BuildResult> => {
      const result = await schedule(
        () =>
          (alone && seed && this.#standby?.build(prepared, seed, signal)) ||
          buildCrate(prepared, this.confinement, signal, seed),
        signal,
      );
      if (seed && !existsSync(seed.folder)) {
        // Nobody waits for this, and the next edit tries again if it fails.
        const grow = (signal: AbortSignal): Promise<void> =>
          schedule(() => growSeed(seed, this.confinement, signal), signal);
        this.#seeding.join(seed.folder, grow).catch(() => undefined);
      }
      // A full disk loses the cache entry, and the learner still gets their build.
      if (!result.stopped) void results.set(key, result).catch(() => undefined);
      return result;
    };
    return (await results.get(key)) ?? this.#building.join(key, work, signal);
  }
}
