/** The address of a path from the site's root, under whatever base the site was built for. */
export function href(path: string): string {
  return import.meta.env.BASE_URL + path;
}
