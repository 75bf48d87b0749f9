import type { ComponentJob, ComponentParts } from '../types.ts';

interface Block {
  content: string;
  lang?: string;
  src?: string;
  scoped?: boolean;
  module?: string | boolean;
}

interface Descriptor {
  template: Block | null;
  script: Block | null;
  scriptSetup: Block | null;
  styles: Block[];
  slotted: boolean;
}

interface Result {
  code: string;
  errors: unknown[];
}

/** What is used of `@vue/compiler-sfc`, in version 3. */
interface Vue {
  parse(source: string, options: object): { descriptor: Descriptor; errors: unknown[] };
  compileScript(descriptor: Descriptor, options: object): { content: string; bindings?: object };
  compileTemplate(options: object): Result;
  compileStyle(options: object): Result;
}

function checked<T extends { errors: unknown[] }>(result: T): T {
  if (result.errors.length > 0) throw result.errors[0];
  return result;
}

function refuseUnsupported({ template, script, styles }: Descriptor): void {
  const other =
    (template?.lang && template.lang !== 'html' && `<template lang="${template.lang}">`) ||
    ([template, script, ...styles].some((block) => block?.src) && 'a block with `src`') ||
    (styles.some((block) => block.module) && '<style module>');
  if (other) throw new Error(`${other} does not work here`);
}

export function compileVue(vue: Vue, { path, source, types, id }: ComponentJob): ComponentParts {
  const { descriptor } = checked(vue.parse(source, { filename: `/${path}` }));
  refuseUnsupported(descriptor);
  const { template, styles, slotted } = descriptor;
  const common = { id: `data-v-${id}`, filename: path, isProd: true };
  const scoped = styles.some((style) => style.scoped);
  const own = descriptor.scriptSetup ?? descriptor.script;
  const fs = {
    fileExists: (file: string) => Object.hasOwn(types, file.slice(1)),
    readFile: (file: string) => types[file.slice(1)],
  };
  const script = own && vue.compileScript(descriptor, { ...common, fs });
  const compilerOptions = {
    bindingMetadata: script?.bindings,
    expressionPlugins: own?.lang?.startsWith('ts') ? ['typescript'] : [],
  };
  const options = { ...common, scoped, slotted, compilerOptions, source: template?.content };
  const sheets = styles.map(({ content, scoped }) =>
    checked(vue.compileStyle({ ...common, scoped, source: content })),
  );
  const main = [
    "import component from '#script'; export * from '#script'; export default component;",
    template && "import { render } from '#template'; component.render = render;",
    styles.length > 0 && "import '#css';",
    scoped && `component.__scopeId = '${common.id}';`,
  ];
  return {
    main: main.filter(Boolean).join('\n'),
    script: script?.content ?? 'export default {};',
    template: template ? checked(vue.compileTemplate(options)).code : undefined,
    css: sheets.map(({ code }) => code).join('\n'),
    language: own?.lang,
  };
}
