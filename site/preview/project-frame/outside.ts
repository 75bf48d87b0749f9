/**
 * Other sites. It is the frame's content security policy that keeps the program from them. This
 * lets the allowed ones through the frame's own loaders, and tells the page of the rest.
 */
import { PEERS } from '../../../core/bundle/frame-names.ts';
import { ORIGIN, server } from '../frame/files.ts';
import type { Emit } from '../types.ts';

const { RTCPeerConnection: RealPeerConnection } = globalThis;

export function openOutside(allowed: string[], emit: Emit): void {
  const told = new Set([new URL(ORIGIN).origin]);
  server.mayLoad = (url) => {
    if (/^(blob|data):/.test(url)) return true;
    if (!/^(https?:|wss?:)?\/\//i.test(url) || !URL.canParse(url, ORIGIN)) return false;
    const { origin } = new URL(url, ORIGIN);
    if (allowed.includes(origin)) return true;
    if (!told.has(origin)) emit({ type: 'blocked', origin });
    told.add(origin);
    return false;
  };
  addEventListener('securitypolicyviolation', ({ blockedURI }) => server.mayLoad(blockedURI));
}

/** A content security policy does not cover WebRTC, so the frame goes without until it is allowed. */
export function openPeers(allowed: string[], emit: Emit): void {
  function refuse(): never {
    emit({ type: 'blocked', origin: PEERS });
    throw new DOMException('This project is not allowed to use WebRTC yet.', 'NotAllowedError');
  }
  const value = allowed.includes(PEERS) ? RealPeerConnection : refuse;
  Object.defineProperty(window, 'RTCPeerConnection', { value });
}
