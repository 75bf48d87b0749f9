/** TypeScript's language service, over files that are held in memory. */
import ts from 'typescript';
import type { Files } from '../../core/files.ts';
import type { Diagnostic } from '../../core/protocol.ts';

export interface Place {
  path: string;
  offset: number;
}

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // The glue's types use `Symbol.dispose`.
  lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'],
  types: [],
  // The frame strips each file's types on its own.
  isolatedModules: true,
};

export class TypeService {
  readonly #service: ts.LanguageService;
  #files: Files = {};

  /** `libraries` are TypeScript's own `lib.*.d.ts`, by name. */
  constructor(libraries: Files) {
    const readFile = (name: string): string | undefined =>
      this.#files[name.slice(1)] ?? libraries[name.slice(1)];
    this.#service = ts.createLanguageService({
      readFile,
      fileExists: (name) => readFile(name) !== undefined,
      getCompilationSettings: () => OPTIONS,
      getCurrentDirectory: () => '/',
      getDefaultLibFileName: () => '/lib.d.ts',
      getScriptFileNames: () => Object.keys(this.#files).map((path) => `/${path}`),
      // With the text as its version, a file of the same name in another step is never mistaken.
      getScriptVersion: (name) => this.#files[name.slice(1)] ?? '',
      getScriptSnapshot(name) {
        const text = readFile(name);
        return text === undefined ? undefined : ts.ScriptSnapshot.fromString(text);
      },
    });
  }

  /** Errors in the generated types count too, since a custom section is written by hand. */
  diagnose(files: Files): Diagnostic[] {
    this.#files = files;
    return Object.keys(files).flatMap((path) => {
      const syntax = this.#service.getSyntacticDiagnostics(`/${path}`);
      const found = syntax.length > 0 ? syntax : this.#service.getSemanticDiagnostics(`/${path}`);
      return found.map((one) => convert(path, one));
    });
  }

  hover(files: Files, { path, offset }: Place): { code: string; docs: string } | undefined {
    this.#files = files;
    const info = this.#service.getQuickInfoAtPosition(`/${path}`, offset);
    const text = ts.displayPartsToString;
    return info && { code: text(info.displayParts), docs: text(info.documentation) };
  }

  complete(files: Files, { path, offset }: Place): { name: string; kind: string; order: string }[] {
    this.#files = files;
    const entries = this.#service.getCompletionsAtPosition(`/${path}`, offset, {})?.entries ?? [];
    return entries.map(({ name, kind, sortText }) => ({ name, kind, order: sortText }));
  }
}

function convert(path: string, found: ts.Diagnostic): Diagnostic {
  const { file, start = 0, length = 1 } = found;
  const at = (offset: number): [number, number] => {
    const { line = 0, character = 0 } = file?.getLineAndCharacterOfPosition(offset) ?? {};
    return [line + 1, character + 1];
  };
  const [[line, column], [endLine, endColumn]] = [at(start), at(start + length)];
  const message = ts.flattenDiagnosticMessageText(found.messageText, '\n');
  const code = `TS${found.code}`;
  return {
    level: 'error',
    message,
    code,
    span: { file: path, line, column, endLine, endColumn },
    rendered: `${path}:${line}:${column} - error ${code}: ${message}\n`,
    fixes: [],
  };
}
