/** Says what is installed, what is missing, and how to mend it. It changes nothing. */
import { messageOf } from '../../core/errors.ts';
import { findBrowser, INSTALL_BROWSER } from '../browser/find.ts';
import { CACHE, DATA, VERSION } from '../paths.ts';
import { openSandbox } from '../sandbox/index.ts';
import { aptCommand, hasApt } from '../system/apt.ts';
import {
  findProgram,
  findRust,
  hasTarget,
  INSTALL_RUST,
  isRecent,
  OLDEST_RUST,
  WASI,
  WEB,
} from '../toolchain/rust.ts';
import { BINDGEN_VERSION, findTool, WASM_PACK_VERSION } from '../toolchain/tools.ts';
import { editorFindings } from '../tools/findings.ts';

export interface Finding {
  name: string;
  /** Its version or place, if it is there. */
  found?: string | false;
  /** What needs it. */
  use: string;
  mend: string;
  /** Rust edits compile without it. */
  optional?: boolean;
}

const SETUP = 'rockpool setup';

async function examine(): Promise<Finding[]> {
  const rust = await findRust();
  const rustup = findProgram('rustup');
  const target = (triple: typeof WEB, use: string): Finding => ({
    name: triple,
    found: rust && hasTarget(rust, triple) && 'installed',
    use,
    mend: rustup ? `rustup target add ${triple}` : SETUP,
    optional: triple === WASI,
  });
  const noSandbox = await openSandbox().then(() => undefined, messageOf);
  return [
    {
      name: 'Rust',
      found: rust && isRecent(rust) && `${rust.version} (${rust.rustc})`,
      use: `compiling, at ${OLDEST_RUST} or later`,
      mend: rustup ? 'rustup update stable' : INSTALL_RUST,
    },
    {
      name: 'C linker',
      found: process.platform === 'win32' ? 'from Visual Studio' : findProgram('cc'),
      use: "building Rust's macros",
      mend: hasApt()
        ? aptCommand(['gcc', 'libc6-dev'])
        : "Install gcc, or Xcode's command line tools.",
    },
    target(WEB, 'compiling'),
    target(WASI, 'the wasi lesson'),
    {
      name: 'wasm-bindgen',
      found: await findTool('wasm-bindgen', BINDGEN_VERSION),
      use: `compiling, at exactly ${BINDGEN_VERSION}`,
      mend: SETUP,
    },
    {
      name: 'wasm-pack',
      found: await findTool('wasm-pack', WASM_PACK_VERSION),
      use: 'building exported projects',
      mend: SETUP,
      optional: true,
    },
    {
      name: 'Sandbox',
      found: !noSandbox && 'bubblewrap',
      use: "workshops, and compiling other people's code",
      mend: hasApt() && !findProgram('bwrap') ? aptCommand(['bubblewrap']) : (noSandbox ?? ''),
      optional: true,
    },
    {
      name: 'Browser',
      found: findBrowser(),
      use: 'check, grade and verify',
      mend: hasApt() ? aptCommand(['chromium']) : INSTALL_BROWSER,
      optional: true,
    },
    ...(await editorFindings(rust)),
  ];
}

export async function doctor(): Promise<number> {
  const findings = await examine();
  console.log(
    `Rockpool ${VERSION} on Node ${process.versions.node}\nCache: ${CACHE}\nData:  ${DATA}\n`,
  );
  for (const { name, found, use, mend, optional } of findings) {
    const state = found || `missing; needed for ${use}\n    ${mend}`;
    console.log(`${found ? '✓' : optional ? '-' : '✗'} ${name.padEnd(24)}${state}`);
  }
  return findings.every(({ found, optional }) => found || optional) ? 0 : 2;
}
