/** The programs from which the compiler's tiers are chosen. A poor choice costs only time. */
import { optionsFor, type BuildOptions } from '../../../core/compiler/options.ts';
import type { Course, Lesson, Step } from '../../../core/course/types.ts';
import { MANIFEST, type Files } from '../../../core/files.ts';

export interface Sample {
  files: Files;
  options: BuildOptions;
}

/** The first tier serves these, with the mistakes that are made on the way through them. */
const FIRST_LESSONS = 2;
const SLIPS_PER_STEP = 6;

/** Bodies for `fn go(name: &str, list: Vec<u32>, n: u32) -> String`. Most are a beginner's mistakes. */
const FIRST_TRIES = `"text"
name
n
name + "!"
"a" + name + "b"
name.to_string() + n
name.to_string() + name.to_string()
format!("{}")
format!("{} {}", name)
format!("{name}", n)
format!("{list}")
format!("{name")
format!(name)
format!('{name}')
\`\${name}\`
println!("{name}")
console.log(name)
return name;
let a = 1; a = 2; a
let s = String::new(); s.push('a'); s
let s = name.to_string(); drop(s); s
let mut v = list; for x in &v { v.push(*x) } String::new()
let r; { let s = 1; r = &s; } r.to_string()
if n { name.into() }
if n > 0 { name.into() } else { 1 }
match n { 0 => name.into() }
let x: f64 = n; (x + 1).to_string()
list[n].to_string()
name[0].to_string()
name.length.to_string()
list.map(|x| x * 2).join(",")
list.iter().map(|x| x * 2).collect()
HashMap::new().len().to_string()
String::from(name, n)
String.new()
name.parse()?
const a = 1; var b = 2; let c == 3;
for (let i = 0; i < n; i++) {}
let unusedName = (1); return name.to_owned(); todo!()
[name, "!"].join(" ").replace("a", "b").repeat(2).trim().to_lowercase()
let mut s = String::with_capacity(8); s += name; s.insert(0, '!'); s.insert_str(0, "a"); s
concat!("a", "b").to_owned() + &format!("{0:>4} {1:?} {x:.2}", name, list, x = 1.0)`.split('\n');

const triesOn = (step: Step): Sample[] =>
  FIRST_TRIES.map((body) => {
    const source = `use wasm_bindgen::prelude::*;
      #[wasm_bindgen] pub fn go(name: &str, list: Vec<u32>, n: u32) -> String { ${body} }`;
    return sampleOf(step, { ...step.solution, 'src/lib.rs': source });
  });

const rustSteps = ({ steps }: Lesson): Step[] => steps.filter(({ starter }) => MANIFEST in starter);

const sampleOf = (step: Step, files: Files): Sample => ({ files, options: optionsFor({}, step) });

const taskFileOf = (starter: Files, solution: Files): string | undefined =>
  Object.keys(solution).find((one) => /\.rs$/.test(one) && starter[one] !== solution[one]);

/** The solution with one slip in what the learner writes: a sign left out, or a word cut short. */
function slipsIn({ starter, solution }: Step): Files[] {
  const path = taskFileOf(starter, solution);
  const source = solution[path ?? ''];
  if (!path || typeof source !== 'string') return [];
  const given = new Set(starter[path]?.split('\n'));
  const ends = [...source.matchAll(/^.*$/gm)]
    .filter(([line]) => !given.has(line))
    .flatMap(({ 0: line, index: start }) =>
      [...line.matchAll(/\w+|\S/g)].map(({ 0: token, index }) => start + index + token.length),
    );
  const every = Math.ceil(ends.length / SLIPS_PER_STEP);
  return ends
    .filter((_, index) => index % every === every - 1)
    .map((end) => ({ ...solution, [path]: source.slice(0, end - 1) + source.slice(end) }));
}

/**
 * The solution with a line added to one function. rustc then reads the rest from its incremental
 * state, with code that a first compile never runs.
 */
function editsTo({ starter, solution }: Step): Files[] {
  const path = taskFileOf(starter, solution);
  const line = ' let added = [1, 2].len(); assert!(added > 0);';
  const source = solution[path ?? '']?.replace(/\bfn \w+\([^{;]*\{/, `$&${line}`);
  return path && source ? [{ ...solution, [path]: source }] : [];
}

const answersTo = ({ starter, solution, wrong }: Step): Files[] => [
  starter,
  solution,
  ...wrong.map(({ files }) => files),
];

/** A group for each tier. With `few`, it is just enough for the tests to have tiers. */
export function samplesOf({ lessons }: Course, few: boolean): Sample[][] {
  const first = lessons.slice(0, FIRST_LESSONS).flatMap(rustSteps);
  const thorough = (step: Step): Sample[] =>
    [...answersTo(step), ...slipsIn(step)].map((files) => sampleOf(step, files));
  if (few) return [first.slice(0, 1).flatMap(thorough)];
  const later = lessons.slice(FIRST_LESSONS).flatMap(rustSteps);
  return [
    [...first.flatMap(thorough), ...first.slice(0, 1).flatMap(triesOn)],
    later.flatMap((step) =>
      [step.solution, ...editsTo(step)].map((files) => sampleOf(step, files)),
    ),
  ];
}
