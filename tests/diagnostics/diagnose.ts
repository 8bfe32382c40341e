import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export function errorsOf(compiler: Compiler, language: string, source: string) {
  compiler.open({ language, source, strict: false });
  return compiler.ask('verdict').diagnostics.filter(({ severity }) => severity === 'error');
}

/** The edits are in source order. */
export function applyEdits(source: string, edits: Edit[]) {
  return edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
}
