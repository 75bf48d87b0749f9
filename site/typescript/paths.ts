export const isPageTypeScript = (path: string): boolean => /^www\/.*\.ts$/.test(path);
