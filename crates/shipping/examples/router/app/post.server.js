import { slugify } from 'shipping';

export function loader({ params }) {
  const slug = slugify(params.slug);
  if (slug === '') throw new Response('No such post', { status: 404 });
  if (slug !== params.slug) {
    const headers = { Location: `/posts/${encodeURIComponent(slug)}` };
    throw new Response(null, { status: 301, headers });
  }
  return { slug };
}
