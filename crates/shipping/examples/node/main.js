import { slugify } from 'shipping';

console.log(slugify('Hello from Node!'));
