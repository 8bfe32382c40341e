/**
 * The kinds of document. A grammar or a list of patterns is a document whose language is "grammar"
 * or "patterns", so links, drafts and the editor treat it as they do a program.
 */
import type { Language, TokenClass } from '../../wasm_runtime/compiler/results.ts';

export type WorkbenchKind = 'grammar' | 'patterns';
export type DocumentKind = 'program' | WorkbenchKind;

export function kindOf(language: string): DocumentKind {
  return language === 'grammar' || language === 'patterns' ? language : 'program';
}

/** What the page calls a document of each kind, in the middle of a sentence. */
export const NOUNS: Record<DocumentKind, string> = {
  program: 'program',
  grammar: 'grammar',
  patterns: 'list of patterns',
};

/** The workbench names a token by its place in this list. */
const TOKEN_CLASSES: TokenClass[] = [
  'keyword',
  'type',
  'name',
  'number',
  'string',
  'constant',
  'operator',
  'punctuation',
  'comment',
  'invalid',
];

const notation = {
  keywords: [],
  stages: [],
  indentation: { open: [], close: [] },
  tokenKinds: TOKEN_CLASSES.map((name) => ({ name, class: name })),
};

/** These are known without the workbench, which is fetched only when such a document opens. */
export const workbenchLanguages: Language[] = [
  {
    ...notation,
    id: 'grammar',
    family: 'grammar',
    name: 'Grammar',
    summary: 'FIRST and FOLLOW, LL and LR tables, conflicts, parses and rewrites.',
    extension: '.grammar',
    lineComment: '//',
  },
  {
    ...notation,
    id: 'patterns',
    family: 'patterns',
    name: 'Patterns',
    summary: 'Regular expressions, to an NFA, a DFA and the minimal DFA.',
    extension: '.patterns',
    lineComment: '//',
  },
];
