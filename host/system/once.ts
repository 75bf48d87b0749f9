/** Does the work once for each key. A failure is not remembered, so the next call tries again. */
export function once<Key extends string | void, T>(
  work: (key: Key) => Promise<T>,
): (key: Key) => Promise<T> {
  const results = new Map<Key, Promise<T>>();
  return (key) => {
    let result = results.get(key);
    if (!result) {
      result = work(key);
      results.set(key, result);
      result.catch(() => results.delete(key));
    }
    return result;
  };
}
