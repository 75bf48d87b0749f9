// Stands in for `node:fs`, in a program that was started in /app.
export const disk = new Map();

export function readFileSync(path, encoding) {
  // As in Node, a string is a path from the current folder, and never a URL.
  const url =
    path instanceof URL
      ? path
      : new URL(path.replace(/^(?!\/)/, './'), 'file:///app/');
  const bytes = disk.get(url.href);
  if (!bytes)
    throw new Error(
      `ENOENT: no such file or directory, open '${url.pathname}'`,
    );
  return typeof encoding === 'string' ? new TextDecoder().decode(bytes) : bytes;
}

export const readFile = async (path, encoding) => readFileSync(path, encoding);

export default { readFile, readFileSync };
