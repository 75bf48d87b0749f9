/** Lets a learner's copy of a static site use the compiler on their own machine. */
import { formatPairingCode } from '../../core/workshop/pairing.ts';
import { newToken } from './http.ts';
import { readAddress } from './pointer.ts';

export interface Pairing {
  site: URL;
  token: string;
}

export function newPairing(site: string | undefined): Pairing | undefined {
  return site === undefined ? undefined : { site: readAddress(site, '--pair'), token: newToken() };
}

export function pairingInstructions({ site, token }: Pairing, listening: string): string {
  const code = formatPairingCode({ port: Number(new URL(listening).port || 80), token });
  return [
    `\nPages of ${site.origin} may compile here, until you stop this, if they have the code.`,
    'On any step there, choose More, then “Use my own compiler…”, and paste it.',
    `Pairing code  ${code}`,
  ].join('\n');
}
