/** Random patterns, judged by JavaScript's own regular expressions and by brute force. */
import { expect, test } from 'vitest';
import { Random } from '../../wasm_runtime/generate/random.ts';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { partitionAfter, targetsOf } from '../../wasm_runtime/workbench/automata.ts';
import { type Automaton, FORMS } from '../../wasm_runtime/workbench/patterns.ts';
import { accepts, wordsOver } from './simulate.ts';

const workbench = await loadNodeWorkbench();
const single = true;
const PLAIN = ['a', 'a', 'b', 'b', 'c', '[ab]', '[b-c]'];
const ALL = [
  ...PLAIN,
  ...String.raw`. [^a] [^b-c] \d \W \s \S \n \. [\d.-] [^\s] [] [^] () 😀 \u{1F600} \x61`.split(
    ' ',
  ),
];
const REPEATS = ['*', '*', '+', '+', '?', '?', '{2}', '{0,2}', '{1,}', '{0}', '+?', '*?'];
const WORDS = [...wordsOver([...'abc'], 4), ...wordsOver([...'ab7. \n😀'], 3)];

function patternFrom(random: Random, atoms: string[], depth: number): string {
  const part = () => patternFrom(random, atoms, depth - 1);
  return random.choose(
    [1, () => random.pick(atoms)],
    [1, () => random.pick(atoms) + random.pick(REPEATS)],
    [depth * 2, () => part() + part()],
    [depth, () => `${part()}|${part()}`],
    [depth / 4, () => `(${part()}|)`],
    [depth * 2, () => `(${part()})${random.pick(REPEATS)}`],
  );
}

const regExpOf = (pattern: string) => new RegExp(`^(?:${pattern})$`, 'u');

/** The classes of states that no word of up to each length tells apart, until they stay the same. */
function partitionsOf(dfa: Automaton) {
  const numbered = (keys: unknown[]) => keys.map((key) => keys.indexOf(key));
  const rounds = [numbered(dfa.states.map((state) => state.accepts))];
  for (;;) {
    const last = rounds.at(-1)!;
    const next = numbered(
      last.map((group, state) =>
        [group, ...dfa.columns.map((column) => last[targetsOf(dfa, state, column)[0]])].join(),
      ),
    );
    if (next.join() === last.join()) break;
    rounds.push(next);
  }
  return rounds.map((groups) =>
    [...new Set(groups)].map((group) => [...groups.keys()].filter((s) => groups[s] === group)),
  );
}

test('all three forms match the words that RegExp does', () => {
  const random = new Random(1);
  let matched = 0;
  for (let count = 0; count < 250; count++) {
    const pattern = patternFrom(random, count % 2 ? ALL : PLAIN, 3);
    const regExp = regExpOf(pattern);
    const expected = WORDS.filter((word) => regExp.test(word));
    matched += expected.length;
    for (const query of ['patternNfa', 'patternDfa', 'patternMinimal'] as const) {
      const { automaton } = workbench.ask(query, pattern, { single })!;
      const found = WORDS.filter((word) => accepts(automaton, word));
      expect(found, `${query} ${pattern}`).toEqual(expected);
    }
    const lines = WORDS.filter((word) => !word.includes('\n'));
    for (const form of FORMS) {
      const run = workbench.ask('patternRun', pattern, { single, form, text: lines.join('\n') })!;
      const found = lines.filter((_, index) => run.lexemes.pattern[index] === 0);
      expect(found, `${form} ${pattern}`).toEqual(expected.filter((w) => !w.includes('\n')));
    }
  }
  expect(matched).toBeGreaterThan(5000);
});

test('minimisation goes through the rounds that the plain method does', () => {
  const random = new Random(2);
  for (let count = 0; count < 300; count++) {
    const text = random.several(1, 2, () => patternFrom(random, ALL, 3)).join('\n');
    const minimal = workbench.ask('patternMinimal', text)!;
    const expected = partitionsOf(workbench.ask('patternDfa', text)!.automaton);
    const rounds = Array.from({ length: minimal.rounds + 1 }, (_, n) => partitionAfter(minimal, n));
    expect(rounds, text).toEqual(expected);
    expect(minimal.automaton.states, text).toHaveLength(expected.at(-1)!.length);
  }
});

test('several patterns cut text by longest match, and then by priority', () => {
  const random = new Random(3);
  for (let count = 0; count < 200; count++) {
    const patterns = random.several(2, 4, () => patternFrom(random, PLAIN, 2));
    const regExps = patterns.map(regExpOf);
    const text = random.several(1, 10, () => random.pick([...'aabbcx'])).join('');
    const expected: number[][] = [];
    for (let start = 0; start < text.length; start = expected.at(-1)![0]) {
      const winnerTo = (end: number) => regExps.findIndex((it) => it.test(text.slice(start, end)));
      let end = text.length;
      while (end > start + 1 && winnerTo(end) < 0) end--;
      expected.push([end, winnerTo(end)]);
    }
    for (const form of FORMS) {
      const { lexemes } = workbench.ask('patternRun', patterns.join('\n'), { form, text })!;
      const found = Array.from(lexemes.end, (end, index) => [end, lexemes.pattern[index]]);
      expect(found, `${form} ${patterns} ${text}`).toEqual(expected);
    }
  }
});

test('a comparison gives a shortest word that only one matches, and flags what never wins', () => {
  const random = new Random(4);
  const words = wordsOver([...'abc'], 6);
  const seen = { different: 0, flagged: 0 };
  for (let count = 0; count < 300; count++) {
    const pair = random.several(2, 2, () => patternFrom(random, PLAIN, 2));
    const text = pair.join('\n');
    const [first, second] = pair.map(regExpOf);
    const answer = workbench.ask('patternComparison', text, { first: 0, second: 1 })!;
    for (const [word, fits] of [
      [answer.onlyFirst, (w) => first.test(w) && !second.test(w)],
      [answer.onlySecond, (w) => !first.test(w) && second.test(w)],
      [answer.both, (w) => first.test(w) && second.test(w)],
    ] as const) {
      if (word !== undefined) expect(fits(word), text).toBe(true);
      const shorter = words.filter((w) => w.length < (word?.length ?? 7));
      expect(shorter.find(fits), text).toBeUndefined();
    }

    const { diagnostics } = workbench.ask('patternsVerdict', text);
    const isFlagged = diagnostics.some(({ code }) => code === 'never-wins');
    const own = words.filter((word) => word !== '' && second.test(word));
    if (own.some((word) => !first.test(word))) expect(isFlagged, text).toBe(false);
    else if (own.length > 0 && answer.onlySecond === undefined) expect(isFlagged, text).toBe(true);
    seen.different += Number(answer.onlySecond !== undefined);
    seen.flagged += Number(isFlagged);
  }
  expect(Math.min(seen.different, seen.flagged)).toBeGreaterThan(10);
});

test('any string of symbols is refused with a reason, or means what it does to RegExp', () => {
  const random = new Random(5);
  const symbols = [...'aab-|*+?()[]^\\.{},12d'];
  const words = wordsOver([...'ab-1{]'], 2);
  let compared = 0;
  for (let count = 0; count < 4000; count++) {
    const pattern = random.several(1, 7, () => random.pick(symbols)).join('');
    const { ok, diagnostics } = workbench.ask('patternsVerdict', pattern, { single });
    expect(
      diagnostics.some(({ severity }) => severity === 'error'),
      pattern,
    ).toBe(!ok);
    let regExp: RegExp;
    try {
      regExp = new RegExp(`^(?:${new RegExp(pattern).source})$`);
    } catch {
      continue;
    }
    if (!ok) continue;
    const { automaton } = workbench.ask('patternDfa', pattern, { single })!;
    const wrong = words.filter((word) => accepts(automaton, word) !== regExp.test(word));
    expect(wrong, pattern).toEqual([]);
    compared++;
  }
  expect(compared).toBeGreaterThan(500);
});
