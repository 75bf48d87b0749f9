/** The worker that `unpacker.ts` starts. */
import { serve } from '../../core/compiler/wasm/serve.ts';
import { unpackWith, type PackedPart } from '../../core/compiler/wasm/unpack.ts';
import { messageOf } from '../../core/errors.ts';
import { decompress } from './brotli.ts';

const unpack = unpackWith(decompress);

serve<PackedPart>((part, client) => {
  unpack(part)
    .then((content) => {
      const buffers = [content]
        .flat()
        .flatMap((one) => (one instanceof Uint8Array ? one.buffer : []));
      client.postMessage({ content }, buffers);
    })
    .catch((error: unknown) => client.postMessage({ error: messageOf(error) }));
});
