/** The open document. It lives here, not in a component, so it outlives any change of layout. */
import { computed, signal } from '@preact/signals';
import type { Language, OptimisationLevel, Program } from '../../wasm_runtime/compiler/results.ts';

/** A language's id; empty until a document is open. */
export const language = signal('');
/** Lines end in LF alone, so offsets here are the editor's too. */
export const source = signal('');
export const strict = signal(false);
export const input = signal('');
/** The level that the Wasm panel shows. */
export const level = signal<OptimisationLevel>(0);

export interface Revision extends Program {
  revision: number;
}

let revisions = 0;

/** All that the compiler's answers depend on, numbered afresh whenever any of it changes. */
export const program = computed<Revision>(() => ({
  language: language.value,
  source: source.value,
  strict: strict.value,
  revision: ++revisions,
}));

export const revision = computed(() => program.value.revision);

/** Empty until the compiler has loaded. */
export const languages = signal<Language[]>([]);

export const currentLanguage = computed(() => languages.value.find(({ id }) => id === language.value));

/** What the user calls the document. */
export const title = signal('');

/** A name for a download: the title, made safe for any file system, and `extension` with its dot. */
export function fileName(extension: string): string {
  const stem = title.value
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return (stem || 'program') + extension;
}
