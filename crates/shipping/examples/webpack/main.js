import { load, slugify } from 'shipping';

await load();
document.body.textContent = slugify('Hello from webpack!');
