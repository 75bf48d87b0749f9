export async function suggestAddress(title) {
  const { load, slugify } = await import('../js/browser.js');
  await load();
  return `/posts/${slugify(title)}`;
}
