/** Makes the files of `play/analyzer/`, once for each set of inputs, in the user's cache. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import semver from 'semver';
import { ANALYZER_FOLDER, type AnalyzerFiles } from '../../core/analyzer/protocol.ts';
import { UserError } from '../../core/errors.ts';
import { PACKED_SITE } from '../assets/assets.ts';
import { IS_CHECKOUT } from '../paths.ts';
import { hashOf, readCached, withLock, writeAtomically } from '../system/disk.ts';
import { cargoProgress } from '../system/progress.ts';
import { addComponent, ensureRust, findRust, WEB, type Rust } from '../toolchain/rust.ts';
import { ensureLinker } from '../toolchain/tools.ts';
import { ANALYZER_CACHE, buildEngine, copySource, type Builder } from './cargo.ts';
import { readInputs, type Inputs } from './inputs.ts';
import { outlineLibraries, standardSource } from './libraries.ts';

/** What rust-analyzer's crates ask for. */
export const ANALYZER_RUST = '1.95.0';

/** Where the files that an `AnalyzerFiles` names are. An installed package brings its own. */
export const ANALYZER_FILES = IS_CHECKOUT
  ? join(ANALYZER_CACHE, 'files')
  : join(PACKED_SITE, ANALYZER_FOLDER);

const recordOf = (inputs: Inputs): string =>
  join(ANALYZER_CACHE, 'built', `${hashOf(inputs)}.json`);

async function readRecord(record: string): Promise<AnalyzerFiles | undefined> {
  const files = await readCached<AnalyzerFiles>(record);
  const isWhole =
    files && Object.values(files).every((name) => existsSync(join(ANALYZER_FILES, name)));
  return isWhole ? files : undefined;
}

export function canBuildAnalyzer({ version }: Rust): boolean {
  return semver.gte(semver.coerce(version) ?? '0.0.0', ANALYZER_RUST);
}

/** The files, if they have been built already. */
export async function findAnalyzer(): Promise<AnalyzerFiles | undefined> {
  if (!IS_CHECKOUT) return readRecord(join(ANALYZER_FILES, 'index.json'));
  const rust = await findRust();
  return rust && readRecord(recordOf(readInputs(rust)));
}

/** Stored gzipped, since few file hosts compress WebAssembly, under a name that they will not unzip. */
async function store(kind: string, content: Uint8Array): Promise<string> {
  const name = `${kind}-${createHash('sha256').update(content).digest('hex').slice(0, 16)}.bin`;
  await writeAtomically(join(ANALYZER_FILES, name), await promisify(gzip)(content, { level: 9 }));
  return name;
}

/** Has the cache's copy of `analyzer/` to itself while `work` runs. */
export async function withBuilder<T>(
  report: (detail: string) => void,
  background: boolean,
  work: (builder: Builder, inputs: Inputs) => Promise<T>,
): Promise<T> {
  const rust = await ensureRust(WEB);
  if (!canBuildAnalyzer(rust)) {
    throw new UserError(
      `rust-analyzer needs Rust ${ANALYZER_RUST} or later, and this is ${rust.version}. Run \`rustup update\`.`,
    );
  }
  if (!existsSync(standardSource(rust))) await addComponent('rust-src');
  await ensureLinker();
  return withLock(ANALYZER_CACHE, async () => {
    const inputs = readInputs(rust);
    await copySource(inputs.source);
    return work({ rust, background, onStderr: cargoProgress(report) }, inputs);
  });
}

export async function ensureAnalyzer(
  report: (detail: string) => void = () => undefined,
  background = false,
): Promise<AnalyzerFiles> {
  const found = await findAnalyzer();
  if (found) return found;
  if (!IS_CHECKOUT) throw new UserError('This package was made without rust-analyzer.');
  return withBuilder(report, background, async (builder, inputs) => {
    const builtMeanwhile = await readRecord(recordOf(inputs));
    if (builtMeanwhile) return builtMeanwhile;
    const libraries = Buffer.from(JSON.stringify(await outlineLibraries(builder, inputs)));
    const files = {
      libraries: await store('libraries', libraries),
      engine: await store('engine', await readFile(await buildEngine(builder))),
    };
    await writeAtomically(recordOf(inputs), JSON.stringify(files));
    return files;
  });
}
