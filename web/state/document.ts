/** The open document. It lives here, not in a component, so it outlives any change of layout. */
import { computed, signal } from '@preact/signals';
import type { Language, OptimisationLevel, Program } from '../../wasm_runtime/compiler/results.ts';
import type { Exercise } from '../../wasm_runtime/share/content.ts';
import { kindOf, NOUNS, workbenchLanguages } from './kinds.ts';

/** A language's id; empty until a document is open. */
export const language = signal('');
export const documentKind = computed(() => kindOf(language.value));
/** "program" or "grammar", for sentences about the open document. */
export const documentNoun = computed(() => NOUNS[documentKind.value]);
/** Lines end in LF alone, so offsets here are the editor's too. */
export const source = signal('');
export const strict = signal(false);
export const input = signal('');

/** What a program reads from a text box: its last line is ended, so no later answer joins it. */
export function asWholeLines(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** The level that the Wasm panel shows. */
export const level = signal<OptimisationLevel>(0);

export interface Revision extends Program {
  revision: number;
}

let revisions = 0;
const restarts = signal(0);

/** Starts a new revision of the same program, so that every question is asked again. */
export function askAgain(): void {
  restarts.value++;
}

/** All that the compiler's answers depend on, numbered afresh whenever any of it changes. */
export const program = computed<Revision>(() => ({
  language: language.value,
  source: source.value,
  strict: strict.value,
  revision: restarts.value + ++revisions,
}));

export const revision = computed(() => program.value.revision);

/** Empty until the compiler has loaded. */
export const languages = signal<Language[]>([]);

/** A language of the compiler's, or a notation of the workbench's. */
export function findLanguage(id: string): Language | undefined {
  const known = kindOf(id) === 'program' ? languages.value : workbenchLanguages;
  return known.find((each) => each.id === id);
}

export const currentLanguage = computed(() => findLanguage(language.value));

export const exercise = signal<Exercise | undefined>(undefined);

/** Counts the documents opened, so that the editor can tell a new one from an edit. */
export const documentsOpened = signal(0);

/** What the user calls the document. */
export const title = signal('');

/** A name for a download: the title, made safe for any file system, and `extension` with its dot. */
export function fileName(extension: string): string {
  const stem = title.value
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .slice(0, 60)
    .replace(/^-|-$/g, '');
  return (stem || documentKind.value) + extension;
}
