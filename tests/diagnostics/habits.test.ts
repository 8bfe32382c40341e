/**
 * Every habit of every language is reached: its pattern is written out, and tried in one
 * surrounding after another until that very habit explains the error. So a pattern fails here if it
 * cannot match, if an earlier one always wins, or if its rewrite does not parse.
 */

import { describe, expect, test } from 'vitest';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { applyEdits, errorsOf } from './diagnose.ts';
import { programWith } from './hosts.ts';

const compiler = await loadNodeCompiler();

/** How each family writes an assignment (up to its value), its end, and a choice. */
const CRUX = { set: 'a =', end: ';', choice: 'if § { }' };
const FORMS = {
  simple: { set: 'a :=', end: ';', choice: 'a := §;' },
  crux: CRUX,
  'crux-2020': { ...CRUX, set: 'let a =' },
  source: { ...CRUX, end: '' },
  'source-2016': { set: 'a :=', end: '', choice: 'if § then { }' },
  src3: { set: 'a :=', end: ';', choice: 'if § then end if;' },
  bits: { set: 'b2 <---', end: ';', choice: 'if (§) then read(b2); endif', name: 'b2' },
};

/** Surroundings that only one family needs. § stands for the pattern. */
const OWN_PLACES = {
  simple: ['§ a);', 'a := 1; §\n-- '],
  crux: ['§ }', '§ 1;', '§ { }', '§) { }', '§ a);', 'if a { } §', 'for (a = 0; a < 1 § { }'].concat(
    ['for (a = 0; a < 1 §', 'if a { } § a { }', 'a § 1;', 'a [0§0] = 1;', '§ int;'],
    ['§: int;', 'let a § 1;', 'a[0] § 1;', 'let a § };', 'let a[0§0] = 1;'],
  ),
  source: ['§ }', 'repeat { § a', 'if a { } § }', 'if a § }', 'if a { } §', 'while a §'].concat(
    ['{ var c : Integer §', 'if a then { } § { }', 'a := a[0§0]', 'a := §)', '§ 1'],
    ['print § 1', 'write § 1', 'a = a§'],
  ),
  src3: ['if a then §;', 'while a do §;', 'a := m[0§0];', 'writeln §', '§ 1;'],
  bits: ['§ b2);', 'while (b2 < 1) read(b2); §', 'if (b2 < 1) then read(b2); §'].concat(
    ['while (b2 < 1 § read(b2); endwhile', '§ read(b2); endwhile', 'call _f with § ;'],
    ['§ _f with parameters [b2];', 'if § then read(b2); endif', 'b2 § 1;'],
    ['if (b2 < 1) then read(b2); § endif', 'return; end §', '§ end _main'],
  ),
};
const OWN_DECLARATIONS = {
  simple: [],
  crux: ['§ }', 'void g § { }', 'void g(§) { }', 'func g § { }', 'fn g § { }', '§ 1];'].concat(
    ['func g §) : void { }', 'func g(n : int §) : void { }', 'fn g §) { }', 'fn g(n: int §) { }'],
    ['func g( § { }', 'fn g( § { }', 'func g § : void { }', 'var § ;', 'let c : § ];'],
    ['var c : §', 'var c §', 'let c: §', 'func g(n : §', 'func g §'],
  ),
  source: ['var c §', '§ }', 'func g( § { }', 'func g( § }', 'func g §) { }', 'func g(n §'].concat([
    'var c : §',
    'procedure g §) { }',
  ]),
  src3: [
    '§;',
    'g(n: §',
    'g§): int; begin end end g',
    'var c §',
    'var c: §',
    'var c: array[0 §',
  ].concat(['§): int; begin end end a', 'g(): int; begin end end g §']),
  bits: ['_f input parameter §', '_f input parameter list [int b2]; § end'].concat(
    ['record #p type int : x; §', 'union #p type int : x; §', 'definetype record #p §', '§'].map(
      (place) => `_f input parameter list [int b2]; ${place} return; end`,
    ),
  ),
};

function* programsAround(language, text) {
  const { id } = language;
  const family = language.family ?? id;
  const { set, end, choice, name = 'a' } = FORMS[id] ?? FORMS[family];
  const statements = [
    '§',
    `§${end}`,
    `§ 1${end}`,
    `${set} §${end}`,
    `${set} 1 § 1${end}`,
    `${set} 1${end}\n§`,
    `${name} § 1${end}`,
    ...['§', `${name} § 1`, `(${name} < 1) § (${name} < 1)`, `§ (${name} < 1)`].map((condition) =>
      choice.replace('§', condition),
    ),
    ...OWN_PLACES[family],
  ];
  const fill = (place) => place.replace('§', () => text);
  for (const place of statements) yield programWith(id, fill(place));
  for (const place of ['§', ...OWN_DECLARATIONS[family]]) {
    yield programWith(id, `${set} 1${end}`, fill(place));
  }
  // At the very start of the file, and at its very end.
  const whole = programWith(id, `${set} 1${end}`);
  yield `${text} }`;
  yield whole.replace(/^\w+/, () => text);
  yield whole.replace(/(end P|\w+)$/, () => text);
}

/** The pattern with its placeholders written out, in a few ways. */
function* textsOf(language, pattern) {
  const family = language.family ?? language.id;
  const { set, end, name = 'a' } = FORMS[language.id] ?? FORMS[family];
  const type = { source: 'integer', 'source-2016': 'Integer' }[language.id] ?? 'int';
  const names = family === 'bits' ? [name, '#q', '_g', 'x'] : [name];
  const runs = [
    name,
    `${name} < 1`,
    `${name}, ${name}`,
    `${set} 1`,
    `${type} n`,
    `n : ${type}`,
    language.id === 'crux-2020' ? '::f()' : 'f()',
  ];
  const texts = new Set();
  for (const each of names) {
    for (const run of runs) {
      const words = {
        '<name>': each,
        '<number>': '1',
        '<string>': '"s"',
        '<type>': type,
        '<routine>': 'f',
        '<unknown>': 'zork',
        '<arithmetic>': '+',
        '<compare>': '<',
        '<order>': '<',
        '<operand>': run === runs[1] ? '"s"' : name,
        '<plain>': name,
        '<sum>': name,
        '<any>': run,
        '<body>': `\n    ${set} 1${end}\n`,
        '<lines>': '\ntype int : x;\n',
      };
      const written = pattern.split(' ').filter((word) => !/^(\^.*|@|\.\.\.|)$/.test(word));
      texts.add(written.map((word) => words[word] ?? word).join(' '));
    }
  }
  for (const text of texts) yield* [text, text.replace(/ ?\. ?/, '.')];
}

function syntaxErrorsOf(language, source) {
  compiler.open({ language: language.id, source, strict: false });
  return compiler.ask('syntaxErrors');
}

function explains(language, source, habit, index) {
  const errors = syntaxErrorsOf(language, source);
  if (errors[0]?.habit !== index) return false;
  if (habit.rewrite === undefined) return true;
  if (errors.length > 1) return false;
  const fix = errorsOf(compiler, language.id, source).find((error) => error.fix)?.fix;
  return fix && syntaxErrorsOf(language, applyEdits(source, fix.edits)).length === 0;
}

/** What reached a pattern in one edition is tried first in the next. */
const reachedBy = new Map();

function isReached(language, habit, index) {
  const sources = [...new Set(textsOf(language, habit.pattern))].flatMap((text) => [
    ...programsAround(language, text),
  ]);
  const found = [reachedBy.get(habit.pattern), ...sources.keys()].find(
    (at) => at < sources.length && explains(language, sources[at], habit, index),
  );
  reachedBy.set(habit.pattern, found);
  return found !== undefined;
}

describe.each(compiler.languages())('the habits of $name', (language) => {
  compiler.open({ language: language.id, source: '', strict: false });
  const habits = compiler.ask('habits');

  test('are each reached', { timeout: 300_000 }, () => {
    expect(habits.length).toBeGreaterThan(20);
    const missed = habits.filter((habit, index) => !isReached(language, habit, index));
    expect(missed, missed.map(({ pattern }) => pattern).join('\n')).toHaveLength(0);
  });

  test('have every hole filled', () => {
    expect(habits.filter((habit) => JSON.stringify(habit).includes('$'))).toEqual([]);
  });

  test('deny no keyword or mark that it has', () => {
    const denied = habits.flatMap(({ message }) => /has no `([^` ]+)`$/.exec(message)?.[1] ?? []);
    expect(denied.filter((word) => word !== '{0}' && isOneToken(language, word))).toEqual([]);
  });

  test('advise only characters that it has', () => {
    const quoted = habits.flatMap(({ advice }) => advice.split('`').filter((_, i) => i % 2 === 1));
    expect(quoted.length).toBeGreaterThan(0);
    const isStray = (text) =>
      classesOf(language, text.replace(/…|\{0\}/g, ' ')).includes('invalid');
    expect(quoted.filter(isStray)).toEqual([]);
  });
});

function classesOf(language, source) {
  compiler.open({ language: language.id, source, strict: false });
  return Array.from(compiler.ask('tokens').kind, (kind) => language.tokenKinds[kind].class);
}

function isOneToken(language, text) {
  const [first, ...others] = classesOf(language, text);
  return (
    others.length <= 1 &&
    ['keyword', 'operator'].includes(first) &&
    compiler.ask('tokens').end[0] === text.length
  );
}
