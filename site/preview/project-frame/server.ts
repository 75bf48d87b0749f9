/** Serves a project's files as its own development server would. */
import { server, TYPES } from '../frame/files.ts';
import type { PreparedProgram } from '../messages.ts';

const MEDIA = {
  audio: {
    aac: 'aac',
    flac: 'flac',
    m4a: 'mp4',
    mp3: 'mpeg',
    oga: 'ogg',
    ogg: 'ogg',
    opus: 'ogg',
    wav: 'wav',
  },
  font: { otf: 'otf', ttf: 'ttf', woff: 'woff', woff2: 'woff2' },
  image: { avif: 'avif', bmp: 'bmp', ico: 'x-icon', webp: 'webp' },
  text: { csv: 'csv', vtt: 'vtt', xml: 'xml' },
  video: { mp4: 'mp4', ogv: 'ogg', webm: 'webm' },
};

export function setUpServer({ address, served }: PreparedProgram): void {
  for (const [kind, types] of Object.entries(MEDIA))
    for (const [extension, type] of Object.entries(types)) TYPES[extension] = `${kind}/${type}`;
  if (!address) return;
  const { page, root, anyPrefix } = address;
  server.page = page;
  server.route = (asked, url) => {
    const path = asked.replace(/\/\/+/g, '/');
    const rooted = /^\/(?!\/)/.test(url) ? root + path : path;
    const names = path.split('/');
    const shorter = anyPrefix ? names.map((_, at) => names.slice(at).join('/')) : [];
    return (
      [rooted, path, root + path, ...shorter].find((one) => Object.hasOwn(served, one)) ?? rooted
    );
  };
}
