import { Bucket } from '../pkg/data.js';
import { report, showCard } from './card.js';

const part = showCard('buckets');

export const buckets = [new Bucket(3), new Bucket(5)];

const views = buckets.map(() =>
  part('.halves').appendChild(
    part('template').content.firstElementChild.cloneNode(true),
  ),
);

function draw() {
  buckets.forEach(({ litres, capacity }, index) => {
    const water = views[index].querySelector('p');
    water.textContent = `${litres} of ${capacity}`;
    water.style.setProperty('--litres', litres ?? 0);
    water.style.setProperty('--capacity', capacity);
  });
  return buckets[1].litres === 4 ? 'Exactly four litres!' : '';
}

/** Makes the button of that name under each bucket do something to it. */
export function offer(name, action) {
  buckets.forEach((bucket, index) => {
    const button = views[index].querySelector(`[name=${name}]`);
    button.hidden = false;
    button.addEventListener('click', () =>
      report(part('output'), () => {
        action(bucket);
        return draw();
      }),
    );
  });
}

offer('fill', (bucket) => bucket.add(bucket.capacity));
offer('empty', (bucket) => bucket.empty());
draw();
