import type { Plugin } from 'vite';

/**
 * Astro links every style sheet that a page's scripts might ever import, so Monaco's would hold up
 * the prose. This hides the sheets of lazy chunks from Astro, and Vite then loads each with its chunk.
 */
export function lazyStyles(): Plugin[] {
  const hidden = new Map<string, string[]>();
  const applyToEnvironment: Plugin['applyToEnvironment'] = ({ name }) => name === 'client';
  return [
    {
      name: 'rockpool:hide-lazy-styles',
      enforce: 'pre',
      applyToEnvironment,
      generateBundle(_, bundle) {
        const chunks = Object.values(bundle).filter((file) => file.type === 'chunk');
        const eager = new Set(
          chunks.filter(({ isEntry }) => isEntry).map(({ fileName }) => fileName),
        );
        for (const name of eager) {
          const chunk = bundle[name];
          if (chunk?.type === 'chunk') chunk.imports.forEach((imported) => eager.add(imported));
        }
        for (const { fileName, viteMetadata } of chunks) {
          if (eager.has(fileName) || !viteMetadata) continue;
          hidden.set(fileName, [...viteMetadata.importedCss]);
          // Astro deletes a sheet that nothing claims.
          for (const sheet of viteMetadata.importedCss) viteMetadata.importedAssets.add(sheet);
          viteMetadata.importedCss.clear();
        }
      },
    },
    {
      name: 'rockpool:restore-lazy-styles',
      enforce: 'post',
      applyToEnvironment,
      generateBundle(_, bundle) {
        for (const [name, sheets] of hidden) {
          const chunk = bundle[name];
          if (chunk?.type !== 'chunk') continue;
          for (const sheet of sheets) chunk.viteMetadata?.importedCss.add(sheet);
        }
      },
    },
  ];
}
