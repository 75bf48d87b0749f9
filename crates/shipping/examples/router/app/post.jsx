import { useState } from 'react';
import { slugify } from 'shipping';

export { loader } from './post.server.js';

export default function Post({ loaderData }) {
  const [title, setTitle] = useState('My next post');
  return (
    <main>
      <h1>{loaderData.slug}</h1>
      <label>
        Title <input value={title} onChange={(event) => setTitle(event.target.value)} />
      </label>
      <output>{slugify(title)}</output>
    </main>
  );
}
