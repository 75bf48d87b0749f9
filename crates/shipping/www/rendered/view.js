// A component, without the framework. The server and the browser both run this file.
import { slugify } from 'shipping';

export const view = (title) => `/posts/${slugify(title)}`;

/** Takes over what the server drew: draws it again, and from then on follows the field. */
export function hydrate(field, address) {
  const draw = () => (address.textContent = view(field.value));
  draw();
  field.addEventListener('input', draw);
}
