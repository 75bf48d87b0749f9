import { survey } from '../pkg/data.js';
import { report, showCard } from './card.js';

const part = showCard('survey');

part('textarea').value = `[
  { "species": "crab", "count": 2 },
  { "species": "limpet", "count": 14 },
  { "species": "crab", "count": 3 }
]`;

function update() {
  report(part('pre'), () => {
    const sightings = JSON.parse(part('textarea').value);
    return JSON.stringify(survey(sightings), null, 2);
  });
}

part('textarea').addEventListener('input', update);
update();
