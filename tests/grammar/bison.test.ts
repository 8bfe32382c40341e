import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Random } from '../../wasm_runtime/generate/random.ts';
import { ask, randomGrammar, seeds, TERMINALS, textOf } from './support.ts';

const folder = mkdtempSync(join(tmpdir(), 'glassbox-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Every other grammar declares some precedence. */
function yaccFile(seed) {
  const random = new Random(-seed);
  const declared = seed % 2 ? random.shuffled(TERMINALS).slice(random.between(0, 1)) : [];
  const levels = declared.map((token, index) =>
    index > 0 && random.chance(0.3)
      ? ` ${token}`
      : `\n%${random.pick(['left', 'right', 'nonassoc', 'precedence'])} ${token}`,
  );
  const rules = randomGrammar(seed).map(({ left, right }) => {
    const mark = declared.length > 0 && random.chance(0.2) ? `%prec ${random.pick(declared)}` : '';
    return `${left} : ${right.join(' ')} ${mark} ;\n`;
  });
  return `%token a b c${levels.join('')}\n%%\n${rules.join('')}`;
}

/** The states, and each state's cells with a conflict as "kind terminal". */
function askBison(text, type) {
  writeFileSync(join(folder, 'g.y'), text);
  const flags = [
    `-Dlr.type=${type}`,
    '-Dlr.keep-unreachable-state',
    '-Dlr.default-reduction=accepting',
  ];
  execFileSync('bison', [...flags, '-Wnone', '-v', 'g.y'], { cwd: folder });
  const states = readFileSync(join(folder, 'g.output'), 'utf8')
    .split(/^State \d+$/m)
    .slice(1);
  const conflicts = states.map((state) =>
    ['$end', ...TERMINALS].flatMap((terminal) => {
      const actions = state.split('\n').filter((line) => line.startsWith(`    ${terminal} `));
      if (actions.filter((line) => !line.includes('error')).length < 2) return [];
      // Bison shifts the end of the input where we accept, which counts as a reduction.
      const shifts = terminal !== '$end' && actions.some((line) => line.includes('shift'));
      return [`${shifts ? 'shift' : 'reduce'}/reduce ${terminal.replace('$end', '$')}`];
    }),
  );
  return { states: states.length - 1, conflicts: canonical(conflicts) };
}

const canonical = (states) =>
  states
    .map((cells) => cells.toSorted().join())
    .filter(Boolean)
    .sort();

function askWorkbench(text, method) {
  const { symbols } = ask('grammarRules', text);
  const { states } = ask('grammarMethod', text, { method });
  const cells = Array.from({ length: states }, () => []);
  for (const { state, kind, lookahead } of ask('grammarConflicts', text, { method, count: 1e6 })) {
    cells[state].push(`${kind} ${symbols[lookahead]}`);
  }
  return { states, conflicts: canonical(cells) };
}

/** Bison drops useless rules before it counts, and textbooks do not. */
function hasNoUselessRule(seed) {
  const { unreachable, unproductive } = ask('grammarRules', textOf(randomGrammar(seed)));
  return unreachable.length + unproductive.length === 0;
}

test.each([
  ['lalr1', 'lalr'],
  ['lr1', 'canonical-lr'],
])('random grammars have the states and conflicts that Bison finds: %s', (method, type) => {
  const chosen = seeds(300).filter(hasNoUselessRule);
  expect(chosen.length).toBeGreaterThan(60);
  for (const seed of chosen) {
    const text = yaccFile(seed);
    expect(askWorkbench(text, method), text).toEqual(askBison(text, type));
  }
});
