import { Hasher } from '../../pkg/speed.js';
import { sha256 } from '../sha256.js';

const PIECE = 65_536;

function inRust(bytes) {
  const hasher = new Hasher();
  for (let at = 0; at < bytes.length; at += PIECE) {
    hasher.update(bytes.subarray(at, at + PIECE));
  }
  return hasher.finish();
}

export const hashing = {
  name: 'SHA-256',
  amounts: { '5 MB': 5, '20 MB': 20, '50 MB': 50 },
  prepare(megabytes) {
    const bytes = new Uint8Array(megabytes * 1_000_000);
    for (let at = 0; at < bytes.length; at += PIECE) {
      crypto.getRandomValues(bytes.subarray(at, at + PIECE));
    }
    return {
      title: `The SHA-256 of ${megabytes} MB`,
      work: { amount: megabytes, unit: 'MB' },
      contenders: [
        { name: 'JavaScript', run: () => sha256(bytes) },
        { name: 'Rust', run: () => inRust(bytes) },
        {
          name: 'Web Crypto',
          unavailable:
            !crypto.subtle &&
            'Not here: browsers offer it only on HTTPS and localhost.',
          run: () => crypto.subtle.digest('SHA-256', bytes),
          answer: (buffer) => new Uint8Array(buffer),
        },
      ],
    };
  },
};
