/** Colours Rust as the prose's snippets do. Monaco's own grammar sees no types, calls or macros. */
import { monaco } from './monaco.ts';

const { languages } = monaco;
const KEYWORDS =
  'as async await break const continue crate dyn else enum extern fn for if impl in let loop match mod move mut pub ref return self Self static struct super trait type unsafe use where while';
const BRACKETS: [string, string][] = [
  ['{', '}'],
  ['[', ']'],
  ['(', ')'],
];

languages.register({ id: 'rust', extensions: ['.rs'] });

languages.setLanguageConfiguration('rust', {
  comments: { lineComment: '//', blockComment: ['/*', '*/'] },
  brackets: BRACKETS,
  autoClosingPairs: [
    ...BRACKETS.map(([open, close]) => ({ open, close })),
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
});

languages.setMonarchTokensProvider('rust', {
  tokenizer: {
    root: [
      [/\/\/.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/#!?\[/, 'macro', '@attribute'],
      [/[bc]?r(#*)"/, 'string', '@raw.$1'],
      [/[bc]?"/, 'string', '@string'],
      [/b?'(\\.[^']*|[^'\\]|[\ud800-\udbff].)'/, 'string'],
      [/'\w+/, 'type'],
      [new RegExp(`(?:${KEYWORDS.replaceAll(' ', '|')})\\b`), 'keyword'],
      [/(true|false)\b|\d\w*(\.\d\w*)?/, 'number'],
      [/([iu](8|16|32|64|128|size)|f32|f64|bool|char|str)\b/, 'type'],
      [/[A-Z][A-Z\d_]+\b/, 'identifier'],
      [/[A-Z]\w*/, 'type'],
      [/\w+!(?!=)/, 'macro'],
      [/\w+(?=\(|::<)/, 'call'],
      [/\w+/, 'identifier'],
    ],
    comment: [
      [/\/\*/, 'comment', '@push'],
      [/\*\//, 'comment', '@pop'],
      [/[^/*]+|./, 'comment'],
    ],
    attribute: [
      [/r(#*)"/, 'string', '@raw.$1'],
      [/"/, 'string', '@string'],
      [/\[/, 'macro', '@push'],
      [/\]/, 'macro', '@pop'],
      [/\w+|./, 'macro'],
    ],
    string: [
      [/"/, 'string', '@pop'],
      [/[^"\\]+|\\.?/, 'string'],
    ],
    raw: [
      [/"(#*)/, { cases: { '$1==$S2': { token: 'string', next: '@pop' }, '@default': 'string' } }],
      [/[^"]+/, 'string'],
    ],
  },
});
