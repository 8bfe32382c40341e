import { describe, expect, test } from 'vitest';
import { grammarTokenClasses } from '../../wasm_runtime/workbench/grammar.ts';
import { applyFix, ask, linesOf, productionsOf } from './support.ts';

const read = (text) => linesOf(productionsOf(text)).join('; ');
const diagnosticsOf = (text) => ask('grammarVerdict', text).diagnostics;

describe('handouts', () => {
  test.each(['→', '->', '-->', '::=', ':=', ':', '=>', '=====>', '⟶', '='])(
    'the arrow %s',
    (arrow) => {
      expect(read(`E ${arrow} T E'\nE'${arrow}+ T E'\n  | ε\nT ${arrow} id`)).toBe(
        "E -> T E'; E' -> + T E'; E' ->; T -> id",
      );
    },
  );

  test.each(['ε', 'λ', 'eps', 'EPS', 'Epsilon', '%empty', '""', "''", '', 'e', '∈', '<epsilon>'])(
    'the empty alternative as "%s"',
    (empty) => expect(read(`S -> ( S ) | ${empty}`)).toBe('S -> ( S ); S ->'),
  );

  test.each([
    ['mixed arrows', 'A → B\nB ::= C\nC := D\nD : x', 'A -> B; B -> C; C -> D; D -> x'],
    ['a repeated left side', 'A -> x\nB -> y\nA -> B', 'A -> x; B -> y; A -> B'],
    ['a repeated arrow', 'A -> x\n  -> y', 'A -> x; A -> y'],
    ['a bar that ends its line', 'S -> skip |\n  id := E', 'S -> skip; S -> id := E'],
    [
      'alternatives as a list',
      'Item:\n  a b\n  c\nList:\n  Item',
      'Item -> a b; Item -> c; List -> Item',
    ],
    ['an arrow on its own line', 'a\n : b c\n | d\n ;\nb\n : x\n ;', 'a -> b c; a -> d; b -> x'],
    ['rules on one line', 'S -> a A; A -> b', 'S -> a A; A -> b'],
    ['a full stop after every rule', 'S -> a B.\nB -> b . c.', 'S -> a B; B -> b . c'],
    ['a semicolon after only some', 'S -> x = E ;\nE -> y', 'S -> x = E ;; E -> y'],
    ['e beside a symbol', 'S -> e | d e', 'S -> e; S -> d e'],
    ['e beside a spelt ε', 'S -> e | ε', 'S -> e; S ->'],
    ['eps with a rule', 'S -> eps\neps -> x', 'S -> eps; eps -> x'],
    [
      'unspaced operators',
      'E->E+T|E-T|T\nT->(E)|id',
      'E -> E + T; E -> E - T; E -> T; T -> ( E ); T -> id',
    ],
    [
      'unspaced letters',
      "S -> aSb | ab | TT'\nT -> id\nT' -> c",
      "S -> a S b; S -> a b; S -> T T'; T -> id; T' -> c",
    ],
    [
      'words among single capitals',
      'S -> ID | N x\nN -> n\nD -> d\nI -> i',
      'S -> ID; S -> N x; N -> n; D -> d; I -> i',
    ],
    [
      'long operators',
      'E -> E <= E | E || E | a < b > c',
      'E -> E <= E; E -> E || E; E -> a < b > c',
    ],
    ['curly quotes', 'S -> “if” ‘|’ "S" x', 'S -> if | S x'],
    ['quoted quotes', `S -> "'" '"' '\\'' '\\\\' '\\' '''`, `S -> ' " ' \\ \\ '`],
    [
      'one quoted word among operators',
      "E -> E + E | ( E ) | 'id'",
      'E -> E + E; E -> ( E ); E -> id',
    ],
    [
      'comments',
      '# one\nS -> a /* two */ b // three four\n(* five *)\n | c  # six',
      'S -> a b; S -> c',
    ],
    ['# as a terminal', 'S -> a # S | # | b', 'S -> a # S; S -> #; S -> b'],
    ['the end marker', 'S -> E $\nE -> x', 'S -> E; E -> x'],
    [
      'odd spaces and line ends',
      '\uFEFFS\u00A0->\u00A0a B\r\nB -> b\rB -> c',
      'S -> a B; B -> b; B -> c',
    ],
    ['other scripts', 'Satz → Größe 语句\n语句 → é', 'Satz -> Größe 语句; 语句 -> é'],
    [
      'numbers, bullets, bold and wrapping',
      '1. **<a>** ==> <b><c d> X\nY | eps\n\n- 2. <b>====>Z|<a>\n(3) < c d >::=b',
      'a -> b c d X Y; a ->; b -> Z; b -> a; c d -> b',
    ],
    [
      'prose around numbered rules',
      'Rules:\n\n1. <a> -> x <b>\n2. <b> -> y\n\nNote: not LL(1).',
      'a -> x b; b -> y',
    ],
  ])('%s', (_, text, expected) => expect(read(text)).toBe(expected));

  test('a terminal and a nonterminal may share a name', () => {
    const { rules, terminalCount } = ask('grammarRules', '<type> ::= type <type> | x');
    expect(rules[1].right.map((symbol) => symbol < terminalCount)).toEqual([true, false]);
  });

  test('the start is the first rule, a `program` that leads to it, or the one declared', () => {
    const startOf = (text) => {
      const { symbols, start } = ask('grammarRules', text);
      return symbols[start];
    };
    expect(startOf('A -> x\nB -> A')).toBe('A');
    expect(startOf('A -> x\nprogram -> A')).toBe('program');
    expect(startOf('%start B\nA -> x\nB -> A')).toBe('B');
  });
});

describe('EBNF', () => {
  const list =
    'list -> ( list_opt ); list_rep -> , item list_rep; list_rep ->; list_opt -> item list_rep; list_opt ->';

  test.each([
    ['wirth', 'list := "(" [ item { "," item } ] ")" .'],
    ['wirth', 'list = "(", [ item, { ",", item } ], ")";'],
    ['postfix', "list : '(' (item (',' item)*)? ')' ;"],
    ['postfix', "list:'('(item(','item)*)?')';"],
  ])('%s: %s', (notation, text) => {
    expect(read(text)).toBe(list);
    expect(ask('grammarVerdict', text).reading.notation).toBe(notation);
  });

  test('groups and +', () => {
    expect(read('s -> ("a" | "b")+')).toBe(
      's -> s_group s_rep; s_group -> a; s_group -> b; s_rep -> s_group s_rep; s_rep ->',
    );
  });

  test('needs quotes or %ebnf, and the reading says so', () => {
    expect(read('s -> { a }')).toBe('s -> { a }');
    expect(ask('grammarVerdict', 's -> { a }').reading.choices[0]).toContain('%ebnf');
    expect(read('%ebnf\ns -> { a }')).toBe('s -> s_rep; s_rep -> a s_rep; s_rep ->');
  });

  test('a forgotten full stop, and a bar that a scanner took for a letter', () => {
    expect(read('a := "x" b\n  l "y" .\nb := "z"\nc := b .')).toBe(
      'a -> x b; a -> y; b -> z; c -> b',
    );
  });
});

describe('parser sources', () => {
  test('yacc', () => {
    const text = `%{ int f() { return '}'; } %}
      %define api.value.type {union { int n; }}
      %code requires { /* } */ char *s = "}%%"; }
      %token <std::pair<int,int>> NUM 300 "number" LE "<="
      %type <n> sum
      %left '+' LE
      %precedence NEG
      %start top
      %%
      sum[out]: sum[a] '+' sum { $$ = '{'; } | sum "<=" sum
         | '-' sum %prec NEG { if (1) { } } | "number" // done
      top : %empty | top sum '\\n' ; | error ;
      %%
      int main() { a : b; }`;
    expect(read(text)).toBe(
      'sum -> sum + sum; sum -> sum LE sum; sum -> - sum; sum -> NUM; top ->; top -> top sum \\n; top -> error',
    );
    expect(diagnosticsOf(text)).toEqual([]);
    expect(ask('grammarMethod', text, { method: 'lalr1' })).toMatchObject({
      fits: true,
      settled: 6,
    });
  });

  test('lemon', () => {
    const text = `%include { #include <x.h> }
      %token_type {int}
      %left PLUS MINUS.
      %right NOT.
      %token_class name ID|STRING.
      top ::= sum(A). { use(A); }
      sum(A) ::= sum(B) PLUS|MINUS sum(C). { A = B + C; }
      sum ::= MINUS sum. [NOT]
      %ifdef EXTRA
      sum ::= EXTRA.
      %endif
      sum ::= name.`;
    expect(read(text)).toBe(
      'top -> sum; sum -> sum PLUS sum; sum -> sum MINUS sum; sum -> MINUS sum; sum -> ID; sum -> STRING',
    );
    expect(ask('grammarVerdict', text).reading.notation).toBe('lemon');
    expect(ask('grammarMethod', text, { method: 'lalr1' }).fits).toBe(true);
  });
});

describe('problems', () => {
  test.each([
    ['undefined-name', '<a> -> <Items>\n<items> -> x', '<a> -> <items>\n<items> -> x'],
    ['undefined-name', '<a> -> <number>', '<a> -> number'],
    ['misspelt-name', 'S -> exprr\nexpr -> x', 'S -> expr\nexpr -> x'],
    ['misspelt-name', "E -> x TE'\nT -> x\nE' -> y", "E -> x T E'\nT -> x\nE' -> y"],
    ['not-a-rule', 'My grammar\nS -> a', '# My grammar\nS -> a'],
    ['wrapped-line', 'S -> a B\nB b', 'S -> a B\nB -> b'],
    ['misread-bar', 'S -> a\n  l b', 'S -> a\n  | b'],
    ['unclosed-bracket', 's -> "(" [ a', 's -> "(" [ a ]'],
    ['stray-sign', 's -> "(" a )', 's -> "(" a ")"'],
    ['unreachable', 'S -> a\nU -> b\nS -> c\nU -> d\n', 'S -> a\nS -> c\n'],
    ['unreachable', 'A -> a\nB -> A b', '%start B\nA -> a\nB -> A b'],
    ['unproductive', 'S -> a S', 'S -> ε | a S'],
    ['cycle', 'S -> S | a\nS -> b', 'S -> a | b\n'],
    ['left-recursion', '# é\nL -> L , x | x\n# end', "# é\nL -> x L'\nL' -> , x L' | ε\n# end"],
  ])('%s is fixed: %j', (code, text, mended) => {
    const { fix } = diagnosticsOf(text).find((each) => each.code === code);
    expect(applyFix(text, fix)).toBe(mended);
    expect(diagnosticsOf(mended)).toEqual([]);
  });

  test.each([
    ['no-rules', '# nothing'],
    ['unclosed-quote', 'S -> "a'],
    ['bad-directive', '%start\nS -> a'],
    ['terminal-has-rule', '%left S\nS -> a'],
    ['undefined-name', '%start T\nS -> a'],
    ['unclosed-code', '%%\na : b { ;'],
    ['unexpected-text', '%%\na : b + c ;'],
    ['missing-full-stop', '%name x\na ::= b\nb ::= C.'],
  ])('%s is an error, and leaves nothing to analyse', (code, text) => {
    expect(diagnosticsOf(text)).toMatchObject([{ code, severity: 'error' }]);
    expect(ask('grammarSets', text)).toBeNull();
  });

  test('terminals that are named after nonterminals are not called misspelt', () => {
    expect(diagnosticsOf('S -> number Id\nnumber -> NUMBER\nId -> id')).toEqual([]);
  });
});

test('colours and places count UTF-16 units', () => {
  const text = '𝒮 → "x" 𝒮 | ε # done here';
  const { kind, start, end } = ask('grammarTokens', text);
  expect(
    [...kind].map((each, i) => `${text.slice(start[i], end[i])} ${grammarTokenClasses[each]}`),
  ).toEqual([
    '𝒮 type',
    '→ operator',
    '"x" string',
    '𝒮 type',
    '| operator',
    'ε constant',
    '# done here comment',
  ]);
  const rule = ask('grammarRules', text).rules[1];
  expect(text.slice(rule.start, rule.end)).toBe('"x" 𝒮');
});
