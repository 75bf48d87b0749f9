/** Works out where a room can reach this machine. */
import { networkInterfaces } from 'node:os';

export const EVERYWHERE = '0.0.0.0';

/** Networks that a machine makes for its containers and tunnels, which a room is not on. */
const VIRTUAL = /^(docker|br-|veth|virbr|vmnet|vbox|podman|cni|lxc|tun|tap|wg|tailscale|zt)/;

const isEverywhere = (url: URL): boolean => [EVERYWHERE, '[::]'].includes(url.hostname);

/** The likeliest first. `listening` is the address that the server is bound to. */
export function roomUrls(listening: string, interfaces = networkInterfaces()): string[] {
  const url = new URL(listening);
  if (!isEverywhere(url)) return [listening];
  const found = Object.entries(interfaces).flatMap(([name, addresses = []]) =>
    addresses
      .filter(({ family, internal }) => family === 'IPv4' && !internal)
      .map(({ address }) => ({
        address,
        unlikely: VIRTUAL.test(name) || address.startsWith('169.254.'),
      })),
  );
  found.sort((a, b) => Number(a.unlikely) - Number(b.unlikely));
  const urls = found.map(({ address }) => `http://${address}:${url.port || 80}/`);
  return urls.length > 0 ? urls : [ownUrl(listening)];
}

/** Where this machine reaches its own server. Over loopback, a token never crosses the network. */
export function ownUrl(listening: string): string {
  const url = new URL(listening);
  if (isEverywhere(url)) url.hostname = '127.0.0.1';
  return url.href;
}
