import { expect, test } from 'vitest';
import { crateFiles } from '../files.ts';
import { changesCrate, configuredCfg, configuredLinkArgs } from './cargo-config.ts';
import { WEB } from './targets.ts';

const BUILD = '[build]\nrustflags = "--cfg=unstable -Clinker=evil --cfg @file"\n';
const TARGET = `[target.'cfg(target_arch = "wasm32")']\nrustflags = ["--cfg", 'backend="js"']\n`;

test.each([
  [{ '.cargo/config.toml': BUILD }, ['unstable']],
  [{ '.cargo/config': BUILD, 'game/.cargo/config.toml': TARGET }, ['backend="js"']],
  [{ 'game/.cargo/config.toml': BUILD + TARGET.replace('wasm32', 'x86') }, ['unstable']],
  [{ 'other/.cargo/config.toml': BUILD, '.cargo/config.toml': '[' }, []],
])('takes the cfg flags that Cargo would, and no other flag: case %#', (files, cfg) => {
  expect(configuredCfg(files, 'game/', WEB)).toEqual(cfg);
});

test('takes only the linker’s arguments that name no file', () => {
  const flags = [
    '-C',
    'link-args=-z stack-size=99 -o /etc/x',
    '-Clink-arg=--allow-undefined',
    '-Clink-arg=--allow-undefined-file=/x',
  ];
  const files = { '.cargo/config.toml': `build.rustflags = ${JSON.stringify(flags)}` };
  expect(configuredLinkArgs(files, '', WEB)).toEqual(['-zstack-size=99', '--allow-undefined']);
});

test('only a crate that a flag is named after must be built again', () => {
  const cfg = ['web_sys_unstable_apis', 'getrandom_backend="wasm_js"'];
  const crates = ['web-sys', 'js-sys', 'getrandom'];
  expect(crates.filter((name) => changesCrate(cfg, name))).toEqual(['web-sys']);
});

test.each([
  ['package.json', '{"scripts":{"build":"cross-env RUSTFLAGS=--cfg=one webpack"}}', ['one']],
  ['package.json', String.raw`"RUSTFLAGS='--cfg a=\"b\"' wasm-pack build"`, ['a="b"']],
  ['build.sh', 'RUSTFLAGS="--cfg one --cfg=two" \\\r\n  trunk serve\r\n', ['one', 'two']],
  ['Makefile', 'cover:\n\tRUSTFLAGS=--cfg=coverage cargo test\n', []],
  ['build.sh', '# RUSTFLAGS=--cfg=old cargo build', []],
  ['other/build.sh', 'RUSTFLAGS=--cfg=theirs cargo build', []],
])('a build command’s RUSTFLAGS count too: %s, %j', (path, text, cfg) => {
  const files = crateFiles({ 'Cargo.toml': '', [path]: text });
  expect(configuredCfg(files, '', WEB)).toEqual(cfg);
});
