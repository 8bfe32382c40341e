import { expect, test } from 'vitest';
import { folderWith } from './glassbox.ts';

const FILES = {
  'sum.txt': 'E -> E + E | id\n',
  'list.txt': 'E -> id R\nR -> + id R | ε\n',
  'bad.txt': '<s> ::= <Item>\n<item> ::= x\n',
};

const leaf = (symbol) => ({ symbol, children: [] });

test('--json has the sets, the methods and a proof of ambiguity', () => {
  const { status, stdout } = folderWith(FILES).glassbox('grammar sum.txt --json');
  const report = JSON.parse(stdout);
  expect(status).toBe(0);
  expect(report).toMatchObject({
    start: 'E',
    productions: [
      { left: 'E', right: ['E', '+', 'E'] },
      { left: 'E', right: ['id'] },
    ],
    nullable: [],
    unreachable: [],
    unproductive: [],
    first: { E: ['id'] },
    follow: { E: ['$', '+'] },
    methods: {
      ll1: { fits: false, conflicts: [{ kind: 'first/first', nonterminal: 'E' }] },
      lr1: {
        fits: false,
        states: 5,
        conflicts: [{ kind: 'shift/reduce', input: ['id', '+', 'id'] }],
      },
    },
    ambiguity: { sentence: ['id', '+', 'id', '+', 'id'] },
  });
  expect(report.ambiguity.trees.map(({ children }) => children[0].children.length).sort()).toEqual([
    1, 3,
  ]);
});

test('the report says how the text was read, and --method prints a table', () => {
  const { glassbox } = folderWith({ 'g.y': Buffer.from('\uFEFFS → a S | \u001b', 'utf16le') });
  const { stdout } = glassbox('grammar g.y');
  expect(stdout).toMatch(/^Read as textbook rules/);
  expect(stdout).toContain('S → <U+001B>');
  expect(glassbox('grammar g.y --method lr1').stdout).toMatch(/State 0\n +S' → • S +\{ \$ \}/);
});

test('--parse gives a tree, or status 1 and the place', () => {
  const { glassbox } = folderWith({ ...FILES, long: `id${' + id'.repeat(2400)}` });
  expect(
    JSON.parse(glassbox('grammar list.txt --parse id --method ll1 --json').stdout).tree,
  ).toEqual({
    symbol: 'E',
    children: [leaf('id'), leaf('R')],
  });
  const rejected = glassbox('grammar list.txt --parse id++');
  expect(rejected.status).toBe(1);
  expect(rejected.stderr).toContain('--parse:1:4: error: Found `+` where `id` was expected.');
  expect(JSON.parse(glassbox('grammar list.txt --parse-file long --json').stdout).accepted).toBe(
    true,
  );
});

test('--rewrite prints a grammar, and --compare checks it', () => {
  const { stdout } = folderWith(FILES).glassbox('grammar sum.txt --rewrite ll1');
  const { glassbox } = folderWith({
    ...FILES,
    'new.txt': stdout,
    'short.txt': 'E -> id | id + id',
  });
  expect(JSON.parse(glassbox('grammar new.txt --json').stdout).methods.ll1.fits).toBe(true);
  expect(glassbox('grammar new.txt --compare list.txt').status).toBe(0);
  expect(glassbox('grammar new.txt --compare short.txt')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Only this grammar derives `id + id + id`'),
  });
});

test('--lang opens the grammar of an edition', () => {
  const { stdout } = folderWith().glassbox('grammar --lang source-2016 --sentences 1');
  expect(stdout).toBe('{ }\n');
});

test('a grammar with errors gives status 1, and wrong usage 2', () => {
  const { glassbox } = folderWith(FILES);
  const { status, stderr } = glassbox('grammar bad.txt');
  expect([status, stderr]).toEqual([
    1,
    expect.stringContaining('bad.txt:1:9: error: `<Item>` has no rule'),
  ]);
  for (const words of ['', 'none.txt', 'sum.txt --lang crux', 'sum.txt --parse id --rewrite bnf']) {
    expect(glassbox(`grammar ${words}`).status, words).toBe(2);
  }
});
