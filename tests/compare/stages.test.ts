import { describe, expect, test } from 'vitest';
import { firstMismatch } from '../../wasm_runtime/compare/difference.ts';
import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { listPrograms } from '../support/programs.ts';

const compiler = await loadNodeFrontEnd();

function print(language, name, source) {
  compiler.open({ language, source, strict: false });
  return compiler.ask('stage', { name })?.text;
}
const rowsOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => line.split(/ +/));

describe('Crux', () => {
  const source = 'bool a[2];\nvoid main() {\n  if !(a[0]) {\n  }\n}\n';

  test('has a parse tree with the names of the course', () => {
    expect(
      print('crux', 'parse-tree', 'int x; void main() { x = (1); }').replace(/\s+/g, ' '),
    ).toBe(
      'program declarationList declaration variableDeclaration type declaration functionDefinition type parameterList ' +
        'statementBlock statementList statement assignmentStatement designator ' +
        'expression0 expression1 expression2 expression3 expression0 expression1 expression2 expression3 literal ',
    );
  });

  test('has types for addresses and for values', () => {
    expect(print('crux', 'types', source)).toBe(`Crux Program has no type errors.
ast.DeclarationList(1)
  ast.ArrayDeclaration(1)[Symbol(a:array[2,bool])]
  ast.FunctionDefinition(2)[Symbol(main:func(TypeList()):void), []]
    ast.StatementList(3)
      ast.IfElseBranch(3)
        bool: ast.OpExpr(3)[LOGIC_NOT]
          bool: ast.Dereference(3)
            Address(bool): ast.ArrayAccess(3)
              Address(array[2,bool]): ast.Name(3)[a]
              int: ast.LiteralInt(3)[0]
        ast.StatementList(4)
        ast.StatementList(3)
`);
  });

  test('stops each stage at the errors that its phase would find', () => {
    const printed = (text) =>
      ['tokens', 'ast', 'types'].map((name) => print('crux', name, text) !== undefined);
    expect(printed(source.replace('!', '1 + '))).toEqual([true, true, false]);
    expect(printed(source.replace('!', '!+'))).toEqual([true, false, false]);
  });
});

test('Simple has the tuples of its textbook', () => {
  expect(
    print('simple', 'tuples', 'begin read(A); B := A - (2 + A); write(B, 7); end').split('\n'),
  ).toEqual([
    'Declare A,Integer',
    'Read A,Integer',
    'Declare B,Integer',
    'Declare Temp&1,Integer',
    'ADD 2,A,Temp&1',
    'Declare Temp&2,Integer',
    'SUB A,Temp&1,Temp&2',
    'Store Temp&2,B',
    'Write B,Integer',
    'Write 7,Integer',
    'Halt',
    '',
  ]);
});

describe('BITS', () => {
  test('has offsets for ints of 2 bytes and reals of 4, with a union as wide as its widest', () => {
    const source = `_f input parameter list [int b2] output parameter list [real c2];
      type int : d2; c2 <--- 1.00; return [c2]; end
      _main union #u type int : i; type real : r; endunion
      record #v type int : tagvalue; type union #u : u; endrecord
      type record #v : b3; type real : d4 : global; type int : b4; return; end`;
    expect(rowsOf(print('bits-2022', 'symbols', source)).map((row) => row.join(' '))).toEqual([
      'b2 int _f 0',
      'c2 real _f 2',
      'd2 int _f 6',
      'b3 #v _main 0',
      'd4 real global 0',
      'b4 int _main 6',
    ]);
  });

  test('prints a node after its first child', () => {
    const rows = rowsOf(print('bits', 'parse-tree', '_main\nwrite(7);\nreturn;\nend'));
    const at = rows.findIndex(([lexeme]) => lexeme === '7');
    expect(rows.slice(at, at + 2)).toEqual([
      ['7', '2', 'TK_NUM', '7', 'var', 'yes', 'TK_NUM'],
      ['----', '----', '----', '----', 'ioStmt', 'no', 'var'],
    ]);
  });

  test('has the tokens as the leaves of its parse tree, in every test program', () => {
    const programs = listPrograms().filter(
      ({ language, valid }) => language.startsWith('bits') && valid,
    );
    for (const { language, source } of programs) {
      const leaves = rowsOf(print(language, 'parse-tree', source)).filter(
        ([lexeme]) => lexeme !== '----',
      );
      expect(leaves.map(([lexeme, line, name]) => [line, lexeme, name])).toEqual(
        rowsOf(print(language, 'tokens', source)),
      );
    }
  });
});

test.each(compiler.languages())(
  'every stage of $name ties each line to the source',
  ({ id, stages }) => {
    for (const { source, valid } of listPrograms().filter(({ language }) => language === id)) {
      compiler.open({ language: id, source, strict: false });
      for (const { name } of stages) {
        const stage = compiler.ask('stage', { name });
        if (valid) expect(stage).not.toBeNull();
        if (!stage) continue;
        expect(stage.start).toHaveLength(stage.text.split('\n').length - 1);
        expect(
          stage.end.every((end, line) => stage.start[line] <= end && end <= source.length),
        ).toBe(true);
      }
    }
  },
);

test.each([
  ['a\nb\n', 'a\r\nb', true, undefined],
  ['a\n b\n', 'a\nb\n', true, { ours: 1, theirs: 1 }],
  ['a\nb\n', 'a\n\nb\n', true, { ours: 1, theirs: 1 }],
  ['a,b\nc\n', '\n a , b\n\nc', false, undefined],
  ['a\nb\n', '\na\n\nc\n', false, { ours: 1, theirs: 3 }],
  ['a\nb\n', 'a\n', true, { ours: 1, theirs: 1 }],
  ['', 'a', true, { ours: 0, theirs: 0 }],
])('%j and %j, with exact %s, first differ at %j', (ours, theirs, exact, mismatch) => {
  expect(firstMismatch(ours, theirs, exact)).toEqual(mismatch);
});
