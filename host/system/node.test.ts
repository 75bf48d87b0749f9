import { expect, test } from 'vitest';
import lock from '../../package-lock.json' with { type: 'json' };
import { modernNode, packagedNode } from './node.ts';

const present = import.meta.filename;

test('the running Node is used when it is new enough, and the packaged one otherwise', () => {
  expect(modernNode('24.21.0', present)).toBe(process.execPath);
  expect(modernNode('20.19.0', present)).toBe(present);
  expect(() => modernNode('20.19.0', 'absent')).toThrow(/this is 20.19.0.*nodejs.org/);
});

test.each([
  ['darwin', 'arm64'],
  ['darwin', 'x64'],
  ['linux', 'arm64'],
  ['linux', 'x64'],
  ['win32', 'x64'],
])('the lock file has an optional Node for %s on %s, where we look for it', (os, cpu) => {
  const [, folder, node] = /^(.*)\/(bin\/.*)$/.exec(packagedNode(os, cpu));
  expect(lock.packages[folder]).toMatchObject({
    os,
    cpu,
    bin: { node },
    dev: true,
    optional: true,
  });
});
