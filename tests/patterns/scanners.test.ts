/** The automata recovered from re2c, against the lexers that re2c generated. */
import { describe, expect, test } from 'vitest';
import { Random } from '../../wasm_runtime/generate/random.ts';
import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import { commentsOf, named, tokenRules } from '../../wasm_runtime/workbench/automata.ts';
import { Action } from '../../wasm_runtime/workbench/patterns.ts';
import { listPrograms } from '../support/programs.ts';
import { accepts, longestMatch, wordsOver } from './simulate.ts';

const compiler = await loadNodeFrontEnd();
const workbench = await loadNodeWorkbench();
const programs = listPrograms();
const STRAYS = [...'\0\t\r\n \x7f\x85\xa0é×\u1680\u2003\u200b–—−\u2028\u3000\ufeff字😀'];
const ASCII = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index));

function scannerOf(id: string) {
  const language = compiler.languages().find((each) => each.id === id)!;
  const tokensOf = (source: string) => {
    compiler.open({ language: id, source, strict: false });
    return compiler.ask('tokens');
  };
  const whole = workbench.ask('scannerAutomaton', '', { language: id, whole: true });
  const rules = whole.rules.map((rule) => named(rule, language, tokensOf(rule.sample)));
  const run = (source: string) =>
    workbench.ask('scannerRun', source, {
      language: id,
      comments: commentsOf(tokensOf(source), language),
    });
  const own = (name: string) =>
    workbench.ask('scannerToken', '', {
      language: id,
      rules: tokenRules(rules).get(name)!.join(' '),
    }).automaton;
  return { language, automaton: whole.automaton, rules, tokensOf, run, own };
}

describe.each(compiler.languages().map(({ id }) => id))('%s', (id) => {
  const { language, automaton, rules, tokensOf, run } = scannerOf(id);

  function expectRealTokens(source: string) {
    const tokens = tokensOf(source);
    const real = Array.from(tokens.kind, (kind, index) => {
      return `${tokens.start[index]} ${tokens.end[index]} ${language.tokenKinds[kind].name}`;
    });
    /** Where a rule's code takes over, only the start of the token is the automaton's doing. */
    const token = (start: number, end: number, rule: number) => {
      const { name, readsOn } = rules.at(rule)!;
      const index = readsOn ? tokens.start.indexOf(start) : -1;
      if (index >= 0) return { end: tokens.end[index], shown: [real[index]] };
      return { end, shown: name === 'WHITESPACE' ? [] : [`${start} ${end} ${name}`] };
    };

    const simulated: string[] = [];
    for (let at = 0; at < source.length; ) {
      const match = longestMatch(automaton, source, at);
      const { end, shown } = token(at, match.end, match.rule);
      if (end === at) throw new Error(`nothing matches at ${at} of ${JSON.stringify(source)}`);
      simulated.push(...shown);
      at = end;
    }
    expect(simulated, source).toEqual(real);

    const { start, end, pattern } = run(source).lexemes;
    const stepped = Array.from(start).flatMap((at, i) => token(at, end[i], pattern[i]).shown);
    expect(stepped, source).toEqual(real);
  }

  test('the automaton gives the real tokens of every test program of its family', () => {
    const family = compiler.languages().filter((each) => each.family === language.family);
    const own = programs.filter((program) => family.some((each) => each.id === program.language));
    expect(own.length).toBeGreaterThan(10);
    for (const { source } of own) expectRealTokens(source);
  });

  test('and of random text', () => {
    const random = new Random(14);
    const piece = () => {
      const { sample } = random.pick(rules);
      return random.choose(
        [5, () => sample],
        [3, () => [...sample].slice(0, random.between(1, 6)).join('')],
        [3, () => random.pick([...'0123456789.eE+-_bcd"'])],
        [3, () => random.pick(ASCII)],
        [1, () => random.pick(STRAYS)],
        [1, () => random.pick([' ', '\n', '*/'])],
      );
    };
    for (let count = 0; count < 200; count++)
      expectRealTokens(random.several(1, 40, piece).join(''));
  });

  test('and of a text that takes each edge, at both ends of each range', () => {
    const words = new Map([[0, '']]);
    for (const [state, word] of words) {
      for (const { ranges, to } of automaton.states[state].edges) {
        const ends = ranges!.flat().map((code) => word + String.fromCodePoint(code));
        if (!words.has(to)) words.set(to, ends[0]);
        for (const text of new Set(ends)) expectRealTokens(text);
      }
    }
    expect(words.size).toBe(automaton.states.length);
  });
});

test.each([
  ['<--x', 3, 1, 'TK_LT'],
  ['12.x', 3, 2, 'TK_NUM'],
])('BITS reads into %s and goes back', (source, reach, end, name) => {
  const { run, rules } = scannerOf('bits');
  const { steps, lexemes } = run(source);
  expect([...steps.action.slice(reach, reach + 3)]).toEqual([
    Action.move,
    Action.stuck,
    Action.cut,
  ]);
  expect([...steps.offset.slice(reach, reach + 3)]).toEqual([reach, reach, end]);
  expect(rules[lexemes.pattern[0]].name).toBe(name);
});

test("a token's own automaton is its pattern's, with the keywords that it also matches", () => {
  const bits = scannerOf('bits');
  const variable = bits.own('TK_ID');
  expect(variable.states.map(({ edges }) => edges.map(({ label }) => label))).toEqual([
    ['[b-d]'],
    ['[2-7]'],
    ['[2-7]', '[b-d]'],
    ['[2-7]'],
  ]);
  expect(bits.own('TK_FIELDID').states).toHaveLength(2);
  expect(scannerOf('crux').own('IDENTIFIER').states).toHaveLength(2);
  const string = scannerOf('src3').own('STRING_LITERAL');
  for (const word of wordsOver([...'"a\n'], 5)) {
    expect(accepts(string, word), word).toBe(/^"(a|"")*"$/.test(word));
  }
  const comment = scannerOf('crux').own('COMMENT');
  for (const word of wordsOver([...'/a\n'], 4)) {
    expect(accepts(comment, word), word).toBe(/^\/\/.*$/.test(word));
  }
});

test('nested comments are said to be beyond the automaton', () => {
  const { rules, run } = scannerOf('src3');
  const { lexemes } = run('/* a /* b */ c */x');
  expect([...lexemes.end]).toEqual([17, 18]);
  expect(rules[lexemes.pattern[0]].remark).toContain('Comments nest');
});
