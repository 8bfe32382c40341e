/** Measures messages and fixes on slips: a keyword or mark dropped, doubled, swapped or misspelt. */

import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Diagnostic, Language } from '../../wasm_runtime/compiler/results.ts';
import { applyEdits, type Edit, errorsOf } from './diagnose.ts';
import { type Program, type Random, seeded, validPrograms } from './mutants.ts';

const KEYWORDS_AND_MARKS = ['keyword', 'type', 'operator', 'punctuation'];
const LINES_APART = 3;

/** Percentages: at least so many, but at most so many `extra`. */
export const SLIP_TARGETS = { reported: 99, extra: 2, compiles: 85, restores: 75 };

/** What a finger or an eye takes a one-character mark for. */
const MISTAKEN_FOR: Record<string, string> = {
  ';': ':,',
  ':': ';',
  ',': '.;',
  '.': ',',
  '(': '[{',
  ')': ']}',
  '[': '({',
  ']': ')}',
  '{': '([',
  '}': ')]',
};

export interface Slip extends Edit {
  kind: 'drop' | 'double' | 'swap' | 'misspell';
  line: number;
}

export interface Slipped {
  original: string;
  source: string;
  slips: Slip[];
  errors: Diagnostic[];
}

function misspelt(text: string, random: Random) {
  const at = random(text.length);
  if (text.length === 1) return MISTAKEN_FOR[text]?.[random(MISTAKEN_FOR[text].length)] ?? text;
  const [before, after] = [text.slice(0, at), text.slice(at + 1)];
  const forms = [before + after, before + after.slice(0, 1) + text[at] + after.slice(1)];
  if (/\w/.test(text)) {
    forms.push(before + text[at] + text[at] + after, before + 'aeiounrst'[random(9)] + after);
  }
  return forms[random(forms.length)];
}

function slipAt({ source, tokens }: Program, index: number, random: Random): Slip {
  const { start, end, line, text } = tokens[index];
  const next = tokens[index + 1] ?? tokens[index];
  const kind = (['drop', 'double', 'swap', 'misspell'] as const)[random(4)];
  const slip = { kind, line, start, end, text: ' ' };
  if (kind === 'double') slip.text = `${text} ${text}`;
  if (kind === 'misspell') slip.text = misspelt(text, random);
  if (kind === 'swap' && next.end > end) {
    slip.end = next.end;
    slip.text = ` ${next.text}${source.slice(end, next.start) || ' '}${text} `;
    if (/\s/.test(source[start - 1] ?? ' ')) slip.text = slip.text.trimStart();
  }
  return slip;
}

export interface Sample {
  folders: string[];
  seed: number;
  programs: number;
}

/** Programs with `count` slips each, some lines apart. Each slip alone is a syntax error. */
export function withSlips(compiler: Compiler, language: Language, count: number, sample: Sample) {
  const random = seeded(sample.seed);
  const placesIn = ({ tokens }: Program) =>
    [...tokens.keys()].filter((i) =>
      KEYWORDS_AND_MARKS.includes(language.tokenKinds[tokens[i].kind].class),
    );
  // A program is drawn as often as it has places for a slip.
  const programs = validPrograms(compiler, language, sample.folders)
    .map((program) => ({ program, places: placesIn(program) }))
    .filter(
      ({ program }) => new Set(program.tokens.map((t) => t.line)).size > LINES_APART * (count - 1),
    )
    .flatMap((each) => each.places.map(() => each));
  const isSyntaxError = (source: string) => {
    compiler.open({ language: language.id, source, strict: false });
    return compiler.ask('syntaxErrors').length > 0;
  };

  const results: Slipped[] = [];
  while (results.length < sample.programs) {
    const { program, places } = programs[random(programs.length)];
    const slips: Slip[] = [];
    for (let tries = 0; tries < 10 * count && slips.length < count; tries++) {
      const slip = slipAt(program, places[random(places.length)], random);
      const isApart = slips.every(({ line }) => Math.abs(line - slip.line) >= LINES_APART);
      if (isApart && isSyntaxError(applyEdits(program.source, [slip]))) slips.push(slip);
    }
    if (slips.length < count) continue;
    slips.sort((a, b) => a.start - b.start);
    const source = applyEdits(program.source, slips);
    const errors = errorsOf(compiler, language.id, source);
    results.push({ original: program.source, source, slips, errors });
  }
  return results;
}

/** A slip is reported by an error on its line or the next one either way. Others are extra. */
export function matchErrors({ slips, errors }: Slipped) {
  const isNear = (slip: Slip, error: Diagnostic) => Math.abs(error.location.line - slip.line) <= 1;
  const reported = slips.filter((slip) => errors.some((error) => isNear(slip, error))).length;
  return { reported, extra: errors.length - reported };
}

/** Whether the first error's fix compiles, and whether it undoes the slip, white space aside. */
export function tryFix(compiler: Compiler, language: Language, slipped: Slipped) {
  const { fix } = slipped.errors[0];
  if (!fix) return { compiles: false, restores: false };
  const fixed = applyEdits(slipped.source, fix.edits);
  const compiles = errorsOf(compiler, language.id, fixed).length === 0;
  const squeezed = (text: string) => text.replace(/\s+/g, '');
  return { compiles, restores: compiles && squeezed(fixed) === squeezed(slipped.original) };
}

/** All four figures, as percentages. */
export function measureSlips(compiler: Compiler, language: Language, sample: Sample) {
  const percent = (counts: number[], each = 1) =>
    (100 * counts.reduce((a, b) => a + b)) / (each * counts.length);
  const matches = withSlips(compiler, language, 3, sample).map(matchErrors);
  const fixes = withSlips(compiler, language, 1, sample).map((s) => tryFix(compiler, language, s));
  return {
    reported: percent(
      matches.map(({ reported }) => reported),
      3,
    ),
    extra: percent(
      matches.map(({ extra }) => extra),
      3,
    ),
    compiles: percent(fixes.map(({ compiles }) => Number(compiles))),
    restores: percent(fixes.map(({ restores }) => Number(restores))),
  };
}
