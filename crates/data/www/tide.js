import { next_tide, parse_tide, Tide } from '../pkg/data.js';
import { showCard } from './card.js';

const part = showCard('tide');

function update() {
  const tide = parse_tide(part('input').value);
  part('output').value =
    tide === undefined
      ? 'undefined: that is not a tide'
      : `${tide} is Tide.${Tide[tide]}, then comes ${Tide[next_tide(tide)]}`;
}

part('input').addEventListener('input', update);
update();
