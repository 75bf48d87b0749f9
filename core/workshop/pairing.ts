/** A pairing code names a port and no host, so it can lead only to the learner's own machine. */
export interface PairingCode {
  port: number;
  token: string;
}

export const formatPairingCode = ({ port, token }: PairingCode): string => `${port}.${token}`;

export function parsePairingCode(text: string): PairingCode | undefined {
  const [, port, token] = /^(\d{1,5})\.([\w-]{16,64})$/.exec(text.trim()) ?? [];
  return token && Number(port) <= 65535 ? { port: Number(port), token } : undefined;
}
