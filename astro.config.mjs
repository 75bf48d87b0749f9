import { defineConfig } from 'astro/config';
import { lazyStyles } from './site/lazy-styles.ts';

export default defineConfig({
  srcDir: 'site',
  publicDir: 'site/public',
  base: process.env.ROCKPOOL_BASE ?? '/',
  outDir: process.env.ROCKPOOL_OUT ?? 'dist',
  cacheDir: '.build/astro',
  trailingSlash: 'always',
  // A served site builds a step when it is asked for, so a guess is not free.
  prefetch: false,
  devToolbar: { enabled: false },
  build: { inlineStylesheets: 'never' },
  vite: {
    cacheDir: '.build/vite',
    plugins: [lazyStyles()],
    worker: { format: 'es' },
    // Monaco is large, and arrives after the prose and the demo.
    build: { chunkSizeWarningLimit: 8000, reportCompressedSize: false },
  },
});
