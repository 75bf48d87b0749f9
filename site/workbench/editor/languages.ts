/** Colouring for the languages of the course that Monaco lacks. */
import { monaco } from './monaco.ts';

const { languages } = monaco;
const PAIRS = ['()', '[]', '{}', '""'].map(([open = '', close = '']) => ({ open, close }));

languages.register({ id: 'toml', extensions: ['.toml'] });
languages.setLanguageConfiguration('toml', {
  comments: { lineComment: '#' },
  autoClosingPairs: PAIRS,
});
languages.setMonarchTokensProvider('toml', {
  tokenizer: {
    root: [
      [/#.*/, 'comment'],
      [/^\[.*\]/, 'type'],
      [/"([^"\\]|\\.)*"|'[^']*'/, 'string'],
      [/\b(true|false|\d+)\b/, 'number'],
      [/[\w-]+/, 'identifier'],
    ],
  },
});

languages.register({ id: 'wat', extensions: ['.wat'] });
languages.setLanguageConfiguration('wat', {
  comments: { lineComment: ';;', blockComment: ['(;', ';)'] },
  brackets: [['(', ')']],
  autoClosingPairs: PAIRS,
});
languages.setMonarchTokensProvider('wat', {
  tokenizer: {
    root: [
      [/;;.*|\(;.*?;\)/, 'comment'],
      [/"([^"\\]|\\.)*"/, 'string'],
      [/\$[^\s()]+/, 'identifier'],
      [/([if](32|64)|v128|funcref|externref)(?![\w.])/, 'type'],
      [/-?\d[\w.]*/, 'number'],
      [/[a-z][\w.]*/, 'keyword'],
    ],
  },
});

// Monaco's own JSON support brings a worker, which is too much for one `package.json`.
languages.register({ id: 'json', extensions: ['.json'] });
languages.setLanguageConfiguration('json', { autoClosingPairs: PAIRS });
languages.setMonarchTokensProvider('json', {
  tokenizer: {
    root: [
      [/"([^"\\]|\\.)*"(?=\s*:)/, 'type'],
      [/"([^"\\]|\\.)*"/, 'string'],
      [/\b(true|false|null|\d+)\b/, 'number'],
    ],
  },
});
