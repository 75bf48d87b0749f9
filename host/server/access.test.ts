import { expect, test, vi } from 'vitest';
import { UserError } from '../../core/errors.ts';
import { openWorkspace } from '../workspace.ts';
import type { Access } from './guard.ts';
import { checkOptions } from './options.ts';
import { newPairing } from './pairing.ts';
import { compilerPointer } from './pointer.ts';
import { createApp } from './server.ts';
import { sandboxFor } from './shared.ts';

const SITE = 'https://course.test';
const workspace = await openWorkspace();

/** No socket is opened: the names are only headers. */
const ask = (access: Access, headers: Record<string, string>, method = 'GET') =>
  createApp({ ...workspace, access }).request('/api/health', {
    method,
    headers: { host: '127.0.0.1:4321', ...headers },
  });

test('a private server refuses other sites and other names', async () => {
  expect((await ask({}, { origin: 'http://127.0.0.1:4321' })).status).toBe(200);
  for (const headers of [{ origin: SITE }, { origin: 'null' }, { host: 'laptop.test' }]) {
    expect((await ask({}, headers)).status).toBe(403);
  }
});

test('an open server answers to any name, and only to the sites that it was given', async () => {
  const access = { open: true, origins: [SITE] };
  const own = { host: 'laptop.test', origin: 'http://laptop.test' };
  expect((await ask(access, own)).status).toBe(200);
  const allowed = await ask(access, { origin: SITE });
  expect(allowed.headers.get('access-control-allow-origin')).toBe(SITE);
  expect(allowed.headers.get('access-control-expose-headers')).toBe('Retry-After');
  expect((await ask(access, { origin: 'https://other.test' })).status).toBe(403);
});

test('pairing needs both the site and the token', async () => {
  const pairing = newPairing(`${SITE}/rockpool/`);
  const authorization = `Bearer ${pairing.token}`;
  const preflight = await ask({ pairing }, { origin: SITE }, 'OPTIONS');
  expect(preflight.status).toBe(204);
  expect(preflight.headers.get('access-control-allow-private-network')).toBe('true');
  expect((await ask({ pairing }, { origin: SITE, authorization })).status).toBe(200);
  const wrong = await ask({ pairing }, { origin: SITE, authorization: 'Bearer wrong' });
  expect([wrong.status, wrong.headers.get('access-control-allow-origin')]).toEqual([401, SITE]);
  const elsewhere = { origin: 'https://other.test', authorization };
  expect((await ask({ pairing }, elsewhere)).status).toBe(403);
});

test('with no sandbox, a server will listen only on loopback', async () => {
  const none = () => Promise.reject(new UserError('Use WSL.'));
  vi.spyOn(console, 'error').mockReturnValueOnce();
  await expect(sandboxFor('0.0.0.0', none)).rejects.toThrow(/Refusing to listen.*Use WSL/);
  expect(await sandboxFor('127.0.0.1', none)).toBe(false);
});

test.each([
  [{ workshop: true, compilerOnly: true }, /do not go together/],
  [{ workshop: true, pair: SITE }, /do not go together/],
  [{ class: 'a' }, /--class needs --workshop/],
  [{ workshop: true, class: '../a' }, /--class takes a name/],
  [{ allowOrigin: [SITE] }, /needs --compiler-only/],
])('refuses the flags %j', (flags, message) => {
  expect(() => checkOptions({ port: 0, compiler: true, ...flags })).toThrow(message);
});

test("a static site's compiler must be a web address", () => {
  const { compiler } = JSON.parse(compilerPointer(`${SITE}/rust`)['api/health']);
  expect(compiler).toBe(`${SITE}/rust/`);
  expect(() => compilerPointer('course.test')).toThrow(/starts with http/);
});
