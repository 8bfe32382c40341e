/**
 * Makes a program smaller while another compiler still gets it wrong.
 *
 * That compiler may take a second a run, and ours takes a millisecond. So each cut is first checked
 * here, and only a valid, portable program costs a run. The largest cuts go first, and each takes
 * with it the variables and routines that it leaves unused.
 */

import type { Compiler } from '../compiler/compiler.ts';
import { applyEdits, type Node, Outline, withoutOverlaps } from '../compiler/outline.ts';
import type { Edit } from '../compiler/results.ts';
import { cutsOf } from './cuts.ts';
import { type Cut, eliminations, phraseOf, usesBySymbol } from './name-cuts.ts';
import { type Reading, read, type Trial, usedInput } from './reference.ts';

export interface Shrinking {
  /** Runs the other compiler. Undefined if the program turns out to be of no use. */
  stillFails(trial: Trial): Promise<boolean | undefined>;
  /** Whether to stop with what there is. */
  isOver(): boolean;
}

/** A text whose characters keep their identities through edits, so that cuts can be remembered. */
interface Traced {
  source: string;
  ids: number[];
}

let identities = 0;
const freshIdentities = ({ length }: string): number[] =>
  Array.from({ length }, () => identities++);

function edited({ source, ids }: Traced, edits: Edit[]): Traced {
  const pieces: number[][] = [];
  let copied = 0;
  for (const { start, end, text } of withoutOverlaps(edits)) {
    pieces.push(ids.slice(copied, start), freshIdentities(text));
    copied = end;
  }
  return { source: applyEdits(source, edits), ids: [...pieces, ids.slice(copied)].flat() };
}

function withoutBlankLines(text: Traced): Traced {
  const blanks = [...text.source.matchAll(/^[ \t]*\n|[ \t]+$/gm)];
  return edited(
    text,
    blanks.map(({ index, 0: blank }) => ({ start: index, end: index + blank.length, text: '' })),
  );
}

/** A smaller program may not lean on anything, or have any error, that the first did not. */
function isNoWorse(reading: Reading, first: Reading): boolean {
  if (first.errors) {
    const isSame = reading.errors?.some(({ code }) => code === first.errors[0].code) ?? false;
    return isSame && (reading.errors?.length ?? 0) <= first.errors.length;
  }
  const allowed = first.audit.findings.map(({ hazard }) => hazard);
  return reading.audit?.findings.every(({ hazard }) => allowed.includes(hazard)) ?? false;
}

export class Shrinker {
  readonly #compiler: Compiler;
  readonly #shrinking: Shrinking;
  readonly #first: Reading;
  readonly #commentKind: number | undefined;
  #trial: Trial;
  #text: Traced;
  /** The cuts that have been tried in this pass, by the tokens that they removed and what they put there. */
  readonly #tried = new Set<string>();
  /** For each cut that lost the failure, the tokens that it removed. A larger cut would lose it too. */
  #needed: number[][] = [];
  /** The programs that have been run, which no later pass need run again. */
  readonly #run = new Set<string>();

  constructor(compiler: Compiler, trial: Trial, shrinking: Shrinking) {
    this.#compiler = compiler;
    this.#shrinking = shrinking;
    this.#first = read(compiler, trial);
    this.#commentKind = compiler
      .languages()
      .find(({ id }) => id === trial.language)
      ?.tokenKinds.findIndex((kind) => kind.class === 'comment');
    this.#trial = trial;
    this.#text = {
      source: trial.source,
      ids: freshIdentities(trial.source),
    };
  }

  async shrink(): Promise<void> {
    // A declaration that nothing uses can be the very thing that goes wrong, so later passes leave
    // such declarations to cuts of their own.
    await this.#pass(true);
    while (await this.#pass(false));
  }

  /** Whether it made the program smaller. */
  async #pass(sweeps: boolean): Promise<boolean> {
    const before = this.#trial;
    this.#tried.clear();
    this.#needed = [];
    while (await this.#makeOneCut(sweeps));
    return this.#trial !== before;
  }

  async #makeOneCut(sweeps: boolean): Promise<boolean> {
    const { audit } = read(this.#compiler, this.#trial);
    const outline = new Outline(this.#compiler, this.#trial);
    const comments = outline.tokens.filter(({ kind }) => kind === this.#commentKind);
    for (const cut of cutsOf(outline, audit, comments)) {
      if (this.#shrinking.isOver()) return false;
      const removed = withoutOverlaps(cut[0]).flatMap((edit) =>
        outline.tokensIn(edit).map(({ start }) => this.#text.ids[start]),
      );
      const key = `${removed} ${cut[0].map(({ text }) => text)}`;
      if (this.#tried.has(key) || this.#losesWhatIsNeeded(cut, removed)) continue;
      this.#tried.add(key);

      const smaller = this.#firstValid(this.#text, cut);
      const text = smaller && sweeps ? this.#swept(smaller, outline) : smaller;
      if (!text || this.#run.has(text.source)) continue;
      const trial = { ...this.#trial, source: text.source };
      if (new Outline(this.#compiler, trial).tokens.length >= outline.tokens.length) continue;
      this.#run.add(text.source);
      const after = read(this.#compiler, trial).audit;
      trial.input = after ? usedInput(trial, after) : '';

      const fails = await this.#shrinking.stillFails(trial);
      if (fails === false && cut[0].every((edit) => edit.text === '')) this.#needed.push(removed);
      if (!fails) continue;
      [this.#trial, this.#text] = [trial, text];
      return true;
    }
    return false;
  }

  #losesWhatIsNeeded([edits]: Cut, removed: number[]): boolean {
    if (edits.some(({ text }) => text !== '')) return false;
    const gone = new Set(removed);
    return this.#needed.some((tokens) => tokens.every((token) => gone.has(token)));
  }

  #firstValid(from: Traced, cut: Cut): Traced | undefined {
    for (const edits of cut) {
      const text = withoutBlankLines(edited(from, edits));
      const trial = { ...this.#trial, source: text.source };
      this.#compiler.open(trial);
      if (this.#first.audit && !this.#compiler.ask('parses')) continue;
      if (isNoWorse(read(this.#compiler, trial), this.#first)) return text;
    }
    return undefined;
  }

  /** Removes what was read or called before the cut, and is not any more. */
  #swept(cut: Traced, before: Outline): Traced {
    const unusedIn = (outline: Outline): Node[][] =>
      [...usesBySymbol(outline).values()].filter((names) =>
        names.every((name) => ['name', 'target', 'closing'].includes(phraseOf(name).role)),
      );
    const spared = new Set(unusedIn(before).map(([name]) => this.#text.ids[name.start]));
    for (let text = cut; ; ) {
      const outline = new Outline(this.#compiler, { ...this.#trial, source: text.source });
      const names = unusedIn(outline).find(([name]) => !spared.has(text.ids[name.start]));
      if (!names) return text;
      spared.add(text.ids[names[0].start]);
      const [elimination = []] = eliminations(outline, names, () => undefined);
      text = this.#firstValid(text, elimination.slice(0, 1)) ?? text;
    }
  }
}
