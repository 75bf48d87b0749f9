import { importInNode } from '../stand-in/import.js';
import { addCard } from '../ui.js';

export default function (stage) {
  const note =
    'A stand-in imports js/node.js, and calls slugify(title) at once.';
  const { show } = addCard(stage, 'In Node', note, { wide: true });
  const imported = importInNode('js/node.js');
  return (title) => show(async () => (await imported).slugify(title));
}
