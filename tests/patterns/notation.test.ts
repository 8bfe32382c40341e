import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { partitionAfter } from '../../wasm_runtime/workbench/automata.ts';
import { repository } from '../support/programs.ts';

const workbench = await loadNodeWorkbench();
const problemsOf = (text: string) => workbench.ask('patternsVerdict', text).diagnostics;

function fixed(text: string) {
  const { edits } = problemsOf(text)[0].fix!;
  return edits.reduceRight((all, it) => all.slice(0, it.start) + it.text + all.slice(it.end), text);
}

function tokensOf(text: string, input: string) {
  const { patterns } = workbench.ask('patternList', text);
  const { lexemes } = workbench.ask('patternRun', text, { form: 'minimal', text: input })!;
  return Array.from(lexemes.pattern, (pattern, index) => {
    return `${patterns[pattern]?.name}:${input.slice(lexemes.start[index], lexemes.end[index])}`;
  });
}

test("(a|b)*abb goes through the Dragon Book's states, subsets and partitions", () => {
  const text = '(a|b)*abb';
  const nfa = workbench.ask('patternNfa', text)!;
  expect(nfa.automaton.states).toHaveLength(11);
  expect(
    nfa.steps.slice(0, 4).map((it) => [text.slice(it.start, it.end), it.entry, it.exit]),
  ).toEqual([
    ['a', 2, 3],
    ['b', 4, 5],
    ['(a|b)', 1, 6],
    ['(a|b)*', 0, 7],
  ]);
  expect(workbench.ask('patternDfa', text)!.members.map(String)).toEqual([
    '0,1,2,4,7',
    '1,2,3,4,6,7,8',
    '1,2,4,5,6,7',
    '1,2,4,5,6,7,9',
    '1,2,4,5,6,7,10',
  ]);
  const minimal = workbench.ask('patternMinimal', text)!;
  expect([0, 1, 2].map((round) => partitionAfter(minimal, round).join(' '))).toEqual([
    '0,1,2,3 4',
    '0,1,2 3 4',
    '0,2 1 3 4',
  ]);
});

test('a list has names, definitions, slashes, comments and patterns to skip', () => {
  const text = String.raw`// numbers first
    %define digit = [0-9]
    NUM -> {digit}+(\.{digit}+)?
    EQ = ==   // not an assignment
    DIV: /
    PATH = /a\/[/]b/   // three of them
    %skip / +/`;
  expect(problemsOf(text)).toEqual([]);
  expect(tokensOf(text, '1.5 ==/a//b1.').join(' ')).toBe(
    'NUM:1.5 skip:  EQ:== DIV:/ PATH:a//b NUM:1 undefined:.',
  );
  const { start, end } = workbench.ask('patternsTokens', text);
  expect([...start].every((at, index) => at < end[index] && at >= (end[index - 1] ?? 0))).toBe(
    true,
  );
});

test.each([
  ['a(b', 'unmatched-parenthesis', '('],
  ['é)', 'unmatched-parenthesis', ')'],
  ['[a-z', 'unclosed-class', '['],
  ['[z-a]', 'backwards-range', 'z-a'],
  ['a{3,2}', 'backwards-range', '{3,2}'],
  ['a|*', 'nothing-to-repeat', '*'],
  ['a\\', 'bad-escape', '\\'],
  ['\\q', 'bad-escape', '\\q'],
  ['\\u{110000}', 'bad-escape', '\\u{110000}'],
  ['(a)\\1', 'unsupported-pattern', '\\1'],
  ['(?=a)', 'unsupported-pattern', '(?='],
  ['[[:alpha:]]', 'unsupported-pattern', '[[:alpha:]]'],
  ['a$b', 'unsupported-pattern', '$'],
  ['A = {digit}', 'undefined-name', '{digit}'],
  ['A =', 'missing-pattern', 'A ='],
  ['%define [0-9]', 'missing-name', '%define [0-9]'],
  ['%define d = 1\n%define d = 2', 'duplicate-name', '%define d = 2'],
  ["IF = 'if'\nTEXT = '[a-z]*'", 'quoted-pattern', "'if'"],
  ['^a', 'needless-anchor', '^'],
  ['a+?', 'lazy-repeat', '?'],
  ['a | b', 'space-in-pattern', ' '],
  ['a[]', 'matches-nothing', 'a[]'],
  ['A = a*', 'matches-empty', 'a*'],
  ['A = a\nB = b\nC = [ab]', 'never-wins', 'C = [ab]'],
])('%j gets %s', (text, code, place) => {
  const found = problemsOf(text).map((it) => [
    it.code,
    text.slice(it.location.start, it.location.end),
  ]);
  expect(found).toEqual([[code, place]]);
});

test.each([
  ['PLUS = +', 'PLUS = \\+'],
  ['STEP = "++" // as in lex', 'STEP = \\+\\+ // as in lex'],
  ['(a | [ b])* c\\ ', '(a|[ b])*c\\ '],
  ['ID = [a-z]+\nIF = if\nNUM = 1', 'IF = if\nID = [a-z]+\nNUM = 1'],
])('the fix for %j leaves nothing to say', (text, expected) => {
  expect(fixed(text)).toBe(expected);
  expect(problemsOf(expected)).toEqual([]);
});

test.each([
  ['[a-zA-Z0-9_]', 'letter, digit, _'],
  ['[a-eg-z]', '[a-z] except f'],
  ['[b-d]', '[b-d]'],
  ['[+-]', '[+-]'],
  ['[^"]', '[^"]'],
  ['.', 'not line end'],
  ['\\s', 'space'],
  ['[ ]', '␣'],
  ['\\x1b', '\\x1B'],
])('an edge on %s is labelled %s', (text, label) => {
  expect(workbench.ask('patternNfa', text)!.automaton.states[0].edges[0].label).toBe(label);
});

const doubling = Array.from({ length: 40 }, (_, n) => `%define d${n + 1} = {d${n}}{d${n}}`);
const distinct = Array.from({ length: 1001 }, (_, n) => String.fromCharCode(0x4e00 + n));

test.each([
  ['a DFA that doubles', '(a|b)*a(a|b){30}', 'the DFA would have more than 10000 states'],
  ['counts within counts', '((a{999}){999}){99999999999}', 'the NFA would have more than 10000'],
  ['huge subsets', '(a?){3000}', 'more than 2000000 NFA states'],
  ['many columns', distinct.join(''), 'more than 1000 columns'],
  ['deep groups', '('.repeat(50_000), 'nested more than 200 deep'],
  ['stacked repeats', `a${'*'.repeat(50_000)}`, 'nested more than 200 deep'],
  [
    'definitions that double',
    ['%define d0 = a', ...doubling].join('\n'),
    'more than 100000 symbols',
  ],
  ['a long text', 'a'.repeat(100_001), 'longer than 100000 bytes'],
])('%s is refused with the limit', (_, text, message) => {
  expect(problemsOf(text)[0].message).toContain(message);
  expect(workbench.ask('patternMinimal', text)).toBeNull();
});

test('large automata within the limits are built', () => {
  const statesOf = (text: string) => workbench.ask('patternMinimal', text)!.automaton.states.length;
  expect(statesOf('(a|b)*a(a|b){12}')).toBe(2 ** 13);
  expect(statesOf('a{9000}')).toBe(9001);
  expect(statesOf(Array.from({ length: 1000 }, (_, n) => 1000 + n).join('|'))).toBe(5);
});

test('a run that rereads its text without end stops, and says so', () => {
  const run = workbench.ask('patternRun', 'a\na*b', { form: 'dfa', text: 'a'.repeat(50_000) })!;
  expect(run.whole).toBe(false);
  expect(run.lexemes.start.length).toBeGreaterThan(10);
});

test('the examples and the reference have no problem but the one that is their point', () => {
  const read = (path: string) => readFileSync(join(repository, path), 'utf8');
  const folder = 'public/examples/patterns';
  const files = readdirSync(join(repository, folder)).filter((file) => file.endsWith('.patterns'));
  const found = files.flatMap((file) =>
    problemsOf(read(`${folder}/${file}`)).map(({ code }) => `${file} ${code}`),
  );
  expect(found).toEqual(['05-never-wins.patterns never-wins']);
  const [, list] = /```patterns\n(.*?)```/s.exec(read('docs/languages/patterns.md'))!;
  expect(tokensOf(list, 'if iffy 42').join()).toBe('IF:if,skip: ,ID:iffy,skip: ,NUMBER:42');
});
