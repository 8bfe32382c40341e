/** Very long and very deep programs in each language, for the tests of limits and the benchmarks. */

export interface Generated {
  source: string;
  output: string;
}

/** The little that a shape needs to know of a language. */
interface Dialect {
  extension: string;
  /** A program that runs `body` and then prints the variable `b2`, which starts at 0. */
  program(body: string, routines?: string): string;
  assign(expression: string): string;
  /** A routine that returns its argument plus one, and a statement that applies it to `b2`. */
  routine?(name: string): { definition: string; call: string };
  /** An arm for each statement, chosen by `b2` and nested where there is no else-if. */
  arms?(statements: string[]): string;
  /** The opening and the closing of a block that is always entered. */
  block?: [string, string];
  /** A program that recurses as deep as its input says, and prints the depth. */
  recursion?: string;
  hugeArray?: string;
}

const TWO_TO_THE_62 = 2n ** 62n;

function nestedArms(open: (index: number, statement: string) => string, close: string) {
  return (statements: string[]): string =>
    statements.map((statement, index) => open(index, statement)).join('') +
    statements[0] +
    close.repeat(statements.length);
}

export const DIALECTS = {
  simple: {
    extension: '.simple',
    program: (body) => `begin\nb2 := 0;\n${body}write(b2);\nend\n`,
    assign: (expression) => `b2 := ${expression};\n`,
  },
  crux: {
    extension: '.crx',
    program: (body, routines = '') =>
      `${routines}void main() {\nint b2;\n${body}printInt(b2);\nprintln();\n}\n`,
    assign: (expression) => `b2 = ${expression};\n`,
    routine: (name) => ({
      definition: `int ${name}(int n) {\n  return n + 1;\n}\n`,
      call: `b2 = ${name}(b2);\n`,
    }),
    arms: nestedArms((index, statement) => `if b2 == ${index} {\n${statement}} else {\n`, '}\n'),
    block: ['if b2 == 0 {\n', '}\n'],
    recursion: `int depth(int n) { if n == 0 { return 0; } return depth(n - 1) + 1; }
      void main() { printInt(depth(readInt())); }`,
    hugeArray: `int a[${TWO_TO_THE_62}];\nvoid main() { a[0] = 1; }`,
  },
  source: {
    extension: '.488',
    program: (body, routines = '') => `var b2 integer\n${routines}${body}print b2, newline\n`,
    assign: (expression) => `b2 = ${expression}\n`,
    routine: (name) => ({
      definition: `func ${name}(n integer) integer {\n  return (n + 1)\n}\n`,
      call: `b2 = ${name}(b2)\n`,
    }),
    arms: (statements) =>
      `${statements.map((statement, index) => `if b2 = ${index} {\n${statement}}`).join(' else ')}\n`,
    block: ['{\n', '}\n'],
    recursion: `func depth(n integer) integer { if n = 0 { return (0) } return (depth(n - 1) + 1) }
      var n integer input n print depth(n)`,
    hugeArray: `var a [${TWO_TO_THE_62}] integer a[0] = 1`,
  },
  src3: {
    extension: '.src3',
    program: (body, routines = '') =>
      `P;\nvar b2: int;\n${routines}begin\n${body}writeln b2;\nend\nend P\n`,
    assign: (expression) => `b2 := ${expression};\n`,
    routine: (name) => ({
      definition: `${name}(n: int): int;\nbegin return n + 1; end\nend ${name}\n`,
      call: `b2 := ${name}(b2);\n`,
    }),
    arms: nestedArms(
      (index, statement) => `if b2 = ${index} then\n${statement}else\n`,
      'end if;\n',
    ),
    block: ['begin\n', 'end;\n'],
    recursion: `P; Depth(n: int): int; begin if n = 0 then return 0; end if; return Depth(n - 1) + 1; end end Depth
      begin var n: int; read n; write Depth(n); end end P`,
    hugeArray: `P; var a: array[${TWO_TO_THE_62}] of int; begin a[0] := 1; end end P`,
  },
  bits: {
    extension: '.bits',
    program: (body, routines = '') =>
      `${routines}_main\ntype int : b2;\n${body}write(b2);\nreturn;\nend\n`,
    assign: (expression) => `b2 <--- ${expression};\n`,
    routine: (name) => ({
      definition: `_${name} input parameter list [int c2]\noutput parameter list [int d2];\nd2 <--- c2 + 1; return [d2]; end\n`,
      call: `[b2] <--- call _${name} with parameters [b2];\n`,
    }),
    arms: nestedArms(
      (index, statement) => `if (b2 == ${index}) then\n${statement}else\n`,
      'endif\n',
    ),
    block: ['if (b2 == 0) then\n', 'endif\n'],
  },
} satisfies Record<string, Dialect>;

/** Each gives undefined where the language cannot say it. */
export const SHAPES = {
  longRoutine: ({ program, assign }, lines) => ({
    source: program(assign('b2 + 1').repeat(lines)),
    output: `${lines}\n`,
  }),

  manyRoutines({ program, routine }, lines) {
    if (!routine) return undefined;
    const routines = Array.from({ length: lines / 4 }, (_, index) => routine(`step${index}`));
    const calls = routines.map(({ call }) => call).join('');
    const definitions = routines.map(({ definition }) => definition).join('');
    return { source: program(calls, definitions), output: `${routines.length}\n` };
  },

  sum: ({ program, assign }, terms) => ({
    source: program(assign('1') + assign(`b2${' + b2'.repeat(terms - 1)}`)),
    output: `${terms}\n`,
  }),

  parentheses: ({ program, assign }, depth) => ({
    source: program(assign(`${'('.repeat(depth)}1${')'.repeat(depth)}`)),
    output: '1\n',
  }),

  elseIfArms({ program, assign, arms }, count) {
    const statements = Array.from({ length: count }, (_, index) => assign(`${index * 2}`));
    const last = count - 1;
    return (
      arms && { source: program(assign(`${last}`) + arms(statements)), output: `${last * 2}\n` }
    );
  },

  nestedBlocks({ program, assign, block }, depth) {
    return (
      block && {
        source: program(block[0].repeat(depth) + assign('7') + block[1].repeat(depth)),
        output: '7\n',
      }
    );
  },
} satisfies Record<string, (dialect: Dialect, size: number) => Generated | undefined>;

export type Shape = keyof typeof SHAPES;

/** The shape in every language that can say it. */
export function generate(
  shape: Shape,
  size: number,
): (Generated & { language: string; extension: string })[] {
  return Object.entries<Dialect>(DIALECTS).flatMap(([language, dialect]) => {
    const generated = SHAPES[shape](dialect, size);
    return generated ? [{ language, extension: dialect.extension, ...generated }] : [];
  });
}

/** What must work everywhere. */
export const SUPPORTED: [Shape, number][] = [
  ['longRoutine', 20_000],
  ['manyRoutines', 20_000],
  ['sum', 1000],
  ['elseIfArms', 200],
  ['nestedBlocks', 100],
];
