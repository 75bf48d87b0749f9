import { importInNode } from '../stand-in/import.js';
import { addCard } from '../ui.js';

async function answer({ loader }, slug) {
  let result;
  try {
    result = await loader({ params: { slug } });
  } catch (thrown) {
    if (!(thrown instanceof Response)) throw thrown;
    result = thrown;
  }
  const outcome =
    result instanceof Response
      ? `${result.status} ${result.headers.get('Location') ?? ''}`
      : `200 ${JSON.stringify(result)}`;
  return `GET /posts/${slug}\n${outcome}`;
}

export default function (stage) {
  const route = importInNode('examples/router/app/post.server.js');
  const requests = [
    ['Your title', 'Should move to its slug', (title) => title],
    ['A slug', 'Should be shown', () => 'low-tide'],
    ['No words', 'Should not be found', () => '!!!'],
  ].map(([name, note, slugOf]) => {
    const { show } = addCard(stage, name, note, { wide: true });
    return (title) => show(async () => answer(await route, slugOf(title)));
  });
  return (title) => Promise.all(requests.map((request) => request(title)));
}
