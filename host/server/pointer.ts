/** Addresses that a user gives on the command line. */
import { UserError } from '../../core/errors.ts';
import type { Files } from '../../core/files.ts';
import { LIMITS, type Health } from '../../core/protocol.ts';
import { VERSION } from '../paths.ts';

/** With a closing slash, and no query or fragment. */
export function readAddress(text: string, flag: string): URL {
  if (!/^https?:\/\//i.test(text) || !URL.canParse(text)) {
    throw new UserError(
      `${flag} takes an address that starts with http:// or https://, and not ${JSON.stringify(text)}.`,
    );
  }
  const { origin, pathname } = new URL(text);
  return new URL(origin + pathname.replace(/\/*$/, '/'));
}

/** Every page asks its own host for `api/health`, so a static host answers with where to go. */
export function compilerPointer(address: string): Files {
  const health: Health = {
    name: 'rockpool',
    version: VERSION,
    compile: false,
    reason: 'Looking for this site’s compiler…',
    tools: [],
    limits: LIMITS,
    compiler: readAddress(address, '--compiler').href,
  };
  return { 'api/health': JSON.stringify(health) };
}
