import { report, showCard } from './card.js';

const part = showCard('post');

part('textarea').value = `---
title: Low tide
at: 06:42
---
Out early with a net.

Saw a crab.`;

/** Shows what `parse` makes of the post, now and at each change. */
export function showParsed(parse) {
  const update = () =>
    report(part('pre'), () =>
      JSON.stringify(parse(part('textarea').value), null, 1),
    );
  document.querySelector('#post').addEventListener('input', update);
  update();
}
