import type { Files } from '../files.ts';

/** As React Router, Yew, Leptos, Vue Router and `<base>` are told it. */
const BASE =
  /(?:\bbasename\s*[:=]\s*\{?|<Router\b[^>]*\bbase=|\bcreateWebHistory\(|<base\s+href=)\s*["'`](\/[\w./-]+)["'`]/;

/** The fixed path under which the project's router expects the page, such as `/my-repo/`. */
export function routerBase(files: Files): string | undefined {
  const sources = Object.entries(files).filter(([path]) => /\.([jt]sx?|rs|html)$/.test(path));
  const [base] = sources.flatMap(([, source]) => BASE.exec(source)?.[1] ?? []);
  return base?.replace(/\/?$/, '/');
}
