import { expect, test } from 'vitest';
import { folderWith } from './glassbox.ts';

const LIST = { 'small.patterns': 'IF = if\nID = [a-z]+\n%skip /,/\n' };

test('a pattern prints its minimal table, and with --steps how it came about', () => {
  expect(folderWith().glassbox('automaton --pattern (a|b)*abb --steps')).toEqual({
    status: 0,
    stderr: '',
    stdout: `round 0: {0,1,2,3} {4}
round 1: {0,1,2} {3} {4}
round 2: {0,2} {1} {3} {4}

state  accepts  a  b  DFA states
>0              1  0  {0,2}
 1              1  2  {1}
 2              1  3  {3}
 3     match    1  0  {4}
`,
  });
});

test('JSON leaves out `accepts` and `ranges` where there are none', () => {
  const { glassbox } = folderWith();
  expect(JSON.parse(glassbox('automaton --pattern [b-d]? --form nfa --json').stdout)).toEqual({
    start: 0,
    states: [
      { edges: [1, 3].map((to) => ({ to, label: 'ε' })) },
      { edges: [{ ranges: [[98, 100]], to: 2, label: '[b-d]' }] },
      { edges: [{ to: 3, label: 'ε' }] },
      { accepts: 'match', edges: [] },
    ],
  });
  const dfa = JSON.parse(glassbox('automaton --pattern a=b --form dfa --steps --json').stdout);
  expect(dfa.steps.map(({ on }) => on)).toEqual(['a', '=', 'b']);
});

test("a language prints its scanner, or one token's own automaton", () => {
  const { glassbox } = folderWith();
  const { states, notes } = JSON.parse(glassbox('automaton --lang src3 --json').stdout);
  expect(states.map(({ accepts }) => accepts)).toEqual(
    expect.arrayContaining(['COMMENT', 'WHITESPACE', 'ERROR', undefined]),
  );
  expect(notes.find(({ token }) => token === 'COMMENT').remark).toContain('nest');
  expect(glassbox('automaton --lang bits --token tk_id').stdout).toMatch(
    /^state +accepts +\[2-7\] +\[b-d\]\n>0 +- +1\n/,
  );
});

test('--text is cut into tokens, and fails if some of it is no token', () => {
  const { glassbox } = folderWith(LIST);
  expect(glassbox('automaton small.patterns --text if,iffy')).toMatchObject({
    status: 0,
    stdout: 'IF  "if"\nID  "iffy"\n',
  });
  expect(glassbox('automaton small.patterns --text a7 --form nfa')).toMatchObject({
    status: 1,
    stdout: 'ID        "a"\nno token  "7"\n',
  });
});

test('--compare gives a shortest word that only one pattern matches', () => {
  const { glassbox } = folderWith();
  expect(glassbox('automaton --pattern (a|b)* --compare a*b*').stdout).toBe(
    'only the first matches "ba"\n',
  );
  expect(JSON.parse(glassbox('automaton --pattern a+ --compare aa* --json').stdout).same).toBe(
    true,
  );
});

test.each([
  ['--pattern a(b', 1, '--pattern:1:2: error: this `(` is never closed'],
  ['--pattern (a|b)*a(a|b){20}', 1, 'more than 10000 states'],
  ['--pattern (a|b)*a(a|b){20} --form nfa', 0, ''],
  ['', 2, 'give one of --lang, --pattern or a file'],
  ['--lang bits --form nfa', 2, '--form goes with patterns'],
  ['--lang bits --token x', 2, 'there is no token `x`'],
  ['small.patterns --compare a', 2, 'this file has several'],
])('automaton %s ends with status %i', (line, status, message) => {
  const result = folderWith(LIST).glassbox(`automaton ${line}`);
  expect(result.stderr).toContain(message);
  expect(result.status).toBe(status);
});
