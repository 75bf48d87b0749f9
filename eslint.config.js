import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig, includeIgnoreFile } from 'eslint/config';
import globals from 'globals';
import { fileURLToPath } from 'node:url';
import ts from 'typescript-eslint';

/**
 * @param {string} regex
 * @param {string} message
 * @returns {import('eslint').Linter.RulesRecord}
 */
const forbidImports = (regex, message) => ({
  'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
});

export default defineConfig(
  includeIgnoreFile(fileURLToPath(new URL('.gitignore', import.meta.url))),
  js.configs.recommended,
  ts.configs.strict,
  astro.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    // `void` is how a type argument says "takes no key" or "gives no answer".
    rules: { '@typescript-eslint/no-invalid-void-type': 'off' },
  },
  {
    files: ['core/**'],
    ignores: ['**/*.test.ts'],
    rules: {
      ...forbidImports('^node:|^(\\.\\./)+(site|host|lessons)/', 'core runs on both sides.'),
      'no-restricted-globals': ['error', 'window', 'document', 'localStorage', 'process', 'Buffer'],
    },
  },
  {
    files: ['site/**'],
    rules: forbidImports('^(\\.\\./)+host/', 'site and host share only core.'),
  },
  {
    files: ['host/**'],
    rules: forbidImports('^(\\.\\./)+site/', 'site and host share only core.'),
  },
  {
    files: ['lessons/**'],
    // A step's own files are the learner's project, and import what any project may.
    ignores: ['lessons/*/*/{start,solution}/**'],
    rules: forbidImports(
      '^(?!@rockpool/check$|\\.)|^(\\.\\./)+(core|site|host)/',
      'Lessons import only @rockpool/check and their own files.',
    ),
  },
  {
    // A starter declares what the learner is about to use.
    files: ['lessons/*/*/start/**'],
    rules: { '@typescript-eslint/no-unused-vars': 'off' },
  },
);
