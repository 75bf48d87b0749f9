import './buckets.js';
