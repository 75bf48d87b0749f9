/** Generated code, to read: JavaScript, TypeScript declarations or the text format. */
import { h, type Child } from '../../client/dom.ts';
import { amount } from './controls.ts';

const MOST_LINES = 4000;
const SCRIPT =
  /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'[^'\n]*'|"[^"\n]*"|`[^`]*`)|\b(?<keyword>async|await|class|const|export|finally|function|if|interface|let|new|readonly|return|static|throw|try|type)\b/g;
const WAT =
  /(?<comment>;;.*|\(;.*?;\))|(?<call>\$(?:"[^"\n]*"|\S+))|\b(?<keyword>block|br|br_if|br_table|call|call_indirect|else|end|func|if|loop|return|unreachable)\b|\b(?<type>v128|[if]\d+x\d+)\b/g;

export function drawCode(text: string, language: 'script' | 'wat'): HTMLElement {
  const lines = text.split('\n');
  const shown = lines.slice(0, MOST_LINES).join('\n');
  const parts: Child[] = [];
  let done = 0;
  for (const { 0: token, index, groups = {} } of shown.matchAll(
    language === 'wat' ? WAT : SCRIPT,
  )) {
    const kind = Object.keys(groups).find((name) => groups[name] !== undefined);
    parts.push(shown.slice(done, index), h('span', { style: `color: var(--t-${kind})` }, token));
    done = index + token.length;
  }
  const more =
    lines.length > MOST_LINES && `\n… and ${amount(lines.length - MOST_LINES, 'more line')}`;
  return h('pre', { class: 'generated' }, ...parts, shown.slice(done), more);
}
