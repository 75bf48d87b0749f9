import init from '../pkg/life.js';
import { playLife } from './life.js';
import { weigh } from './weigh.js';

const { memory } = await init();
playLife(memory);
await weigh({ name: 'The goal, gzipped', value: 17_500 });
