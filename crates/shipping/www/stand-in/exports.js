/** Node's rule for "exports": go through the keys in order, and take the first that applies. */
export function resolveExports(exports, conditions) {
  if (typeof exports === 'string') return exports;
  for (const [key, value] of Object.entries(exports ?? {})) {
    const applies =
      key === '.' || key === 'default' || conditions.includes(key);
    const found = applies && resolveExports(value, conditions);
    if (found) return found;
  }
  return undefined;
}
