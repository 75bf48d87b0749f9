const TYPES = {
  css: 'text/css',
  html: 'text/html; charset=utf-8',
  js: 'text/javascript',
  wasm: 'application/wasm',
};

/** `encodings` lists what the browser can unpack, such as ['gzip', 'br']. */
export function headersFor(path, encodings) {
  const headers = {
    'Content-Type': TYPES[path.split('.').pop()] ?? 'application/octet-stream',
    'Cache-Control': 'no-cache',
    Vary: 'Accept-Encoding',
  };
  if (encodings.includes('gzip')) headers['Content-Encoding'] = 'gzip';
  if (path.startsWith('/assets/'))
    headers['Cache-Control'] = 'max-age=31536000, immutable';
  return headers;
}
