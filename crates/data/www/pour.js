import { pour } from '../pkg/data.js';
import { buckets, offer } from './buckets.js';

offer('pour', (from) => {
  const to = buckets.find((bucket) => bucket !== from);
  pour(from, to);
});
