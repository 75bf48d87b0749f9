/** How we call Cargo for our own builds, and how we read what it reports. */

/** A `compiler-artifact` message of `--message-format=json`. */
export interface Artifact {
  package_id: string;
  manifest_path: string;
  target: { name: string; kind: string[]; src_path: string };
  features: string[];
  filenames: string[];
  executable: string | null;
}

export const JSON_MESSAGES = '--message-format=json-render-diagnostics';

/**
 * Overrides the settings that a user may have made for their own projects, in the environment or
 * in `~/.cargo/config.toml`. Their registry, proxy and linker settings still apply.
 */
export function cargoEnv(
  rust: { env: NodeJS.ProcessEnv },
  target: string,
  rustflags: string[] = [],
): NodeJS.ProcessEnv {
  return {
    ...rust.env,
    CARGO_TARGET_DIR: target,
    CARGO_BUILD_BUILD_DIR: target,
    CARGO_BUILD_WARNINGS: 'warn',
    // This takes precedence over `RUSTFLAGS` and over every `rustflags` in the configuration.
    CARGO_ENCODED_RUSTFLAGS: rustflags.join('\x1f'),
    CARGO_TERM_COLOR: 'never',
    // Cargo reads an empty value as "no wrapper".
    RUSTC_WRAPPER: '',
    RUSTC_WORKSPACE_WRAPPER: '',
  };
}

/** All that a build made or found up to date. Where the files lie differs between Cargo's versions. */
export function artifactsIn(messages: string): Artifact[] {
  return messages
    .split('\n')
    .filter((line) => line.startsWith('{'))
    .map((line) => JSON.parse(line) as Artifact & { reason: string })
    .filter(({ reason }) => reason === 'compiler-artifact');
}

/**
 * A crate that a macro uses is built for this machine as well. Cargo's messages do not say which
 * build is which, but it documents that output for `--target` goes in a folder of that name.
 */
export const isBuiltFor = (triple: string, path: string): boolean =>
  path.split(/[\\/]/).includes(triple);
