/** Vue and Svelte, with their real compilers from the registry that this machine's npm uses. */
import { npmSettings } from '../host/assets/npm.ts';
import { expect, test } from './support/test.ts';
import { crate, openAndRun } from './support/zips.ts';

const STYLE = '$sea: rgb(0, 128, 128);\nbutton { color: $sea }';

const svelte = (version: string, start: string) => ({
  'package.json': JSON.stringify({ devDependencies: { vite: '6', svelte: version } }),
  'src/main.js': `import * as svelte from 'svelte'; import App from './App.svelte';
    ${start}{ target: document.querySelector('main') });`,
  'src/App.svelte': `<script lang="ts">
      import { is_palindrome } from '../pkg/app.js';
      let word: string = 'anna';
    </script>
    <button on:click={() => (word += '!')}>{word} {is_palindrome(word + 's')}</button>
    <style lang="scss">${STYLE}</style>`,
});

const PROJECTS = {
  'Svelte 3': svelte('3.59.2', 'new App('),
  'Svelte 5': svelte('5.38.0', 'svelte.mount(App, '),
  'Vue 3': {
    'package.json': JSON.stringify({ dependencies: { vite: '6', vue: '3.5.18' } }),
    'src/main.js': `import { createApp } from 'vue'; import App from './App.vue';
      createApp(App, { first: 'anna' }).mount('main');`,
    'src/props.ts': 'export interface Props { first: string }',
    'src/App.vue': `<script setup lang="ts">
      import { ref } from 'vue';
      import { is_palindrome } from '../pkg/app.js';
      import type { Props } from './props';
      const props = defineProps<Props>();
      const word = ref(props.first);
    </script>
    <template><button @click="word += '!'">{{ word }} {{ is_palindrome(word + 's') }}</button></template>
    <style scoped lang="scss">${STYLE}</style>`,
  },
};

const PAGE =
  '<main></main><button>Other</button><script type="module" src="/src/main.js"></script>';

test.beforeEach(async ({ bench, context }) => {
  // That registry may not let a page read it.
  const { registry } = await npmSettings();
  await context.route('**/play/npm.json', (route) => route.fulfill({ json: { registry } }));
  await context.route(`${registry}**`, async (route) => {
    const request = route.request();
    const answer = await fetch(request.url(), { headers: { accept: request.headers().accept } });
    const body = Buffer.from(await answer.arrayBuffer());
    await route.fulfill({ status: answer.status, body });
  });
  await bench.open('playground');
});

for (const [name, files] of Object.entries(PROJECTS)) {
  test(`a ${name} component runs, with TypeScript and styles of its own @served`, async ({
    bench,
  }) => {
    await openAndRun(bench, { ...crate, 'index.html': PAGE, ...files });
    await bench.button('Allow for this project').click();
    const own = bench.program.locator('main button');
    await expect(own).toHaveText('anna false');
    await expect(own).toHaveCSS('color', 'rgb(0, 128, 128)');
    await expect(bench.program.getByText('Other')).not.toHaveCSS('color', 'rgb(0, 128, 128)');
    await own.click();
    await expect(own).toHaveText('anna! false');
  });
}

test('a mistake in a component is shown at its line @served', async ({ bench }) => {
  const App = '<script>\nimport "./gone.js";\nimport "./Bad.svelte";</script>';
  const broken = { 'src/App.svelte': App, 'src/Bad.svelte': '<p>\n\n{#if}</p>' };
  await openAndRun(bench, { ...crate, 'index.html': PAGE, ...PROJECTS['Svelte 5'], ...broken });
  await bench.button('Allow for this project').click();
  await expect(bench.problems).toContainText('src/App.svelte:2');
  await expect(bench.problems).toContainText('src/Bad.svelte:3');
});
