/** Compilers with one bug each. Each rewrites a program into the one that its bug would have run. */

import { read } from '../../wasm_runtime/compare/reference.ts';
import { applyEdits, childrenOf, type Node, Outline } from '../../wasm_runtime/compiler/outline.ts';
import type { Edit } from '../../wasm_runtime/compiler/results.ts';
import { execute, moduleOf } from '../support/execute.ts';

type Rewrite = (outline: Outline) => Edit[];

const insert = (at: number, text: string): Edit => ({ start: at, end: at, text });

function operatorOf(outline: Outline, node: Node | undefined) {
  if (node?.kind !== 'Binary') return '';
  const between = { start: node.children[0].end, end: node.children[1].start };
  return outline
    .tokensIn(between)
    .map((token) => outline.text(token))
    .join('');
}

const tokens =
  (from: string, to: string): Rewrite =>
  (outline) =>
    outline.tokens
      .filter((token) => outline.text(token) === from)
      .map((token) => ({ ...token, text: to }));

/** `a inner b outer c` is read as `a inner (b outer c)`. */
const groupsRight =
  (inner: string[], outer: string[]): Rewrite =>
  (outline) =>
    outline.nodes.flatMap((node) => {
      const [left, right] = node.children;
      const matches =
        outer.includes(operatorOf(outline, node)) && inner.includes(operatorOf(outline, left));
      if (!matches || left.start !== left.children[0].start) return [];
      return [insert(left.children[1].start, '('), insert(right.end, ')')];
    });

/** `a + b * c` is read as `(a + b) * c`. */
const ignoresPrecedence: Rewrite = (outline) =>
  outline.nodes.flatMap((node) => {
    const [left, right] = node.children;
    const matches =
      ['+', '-'].includes(operatorOf(outline, node)) && operatorOf(outline, right) === '*';
    if (!matches || right.start !== right.children[0].start) return [];
    return [insert(left.start, '('), insert(right.children[0].end, ')')];
  });

/** The operator becomes a call of a function, which evaluates both its arguments. */
const evaluatesBoth =
  (operator: string, definition: string, call = 'both'): Rewrite =>
  (outline) => [
    insert(0, definition),
    ...outline.nodes
      .filter((node) => operatorOf(outline, node) === operator)
      .flatMap(({ children: [left, right] }) => [
        insert(left.start, `${call}(`),
        { start: left.end, end: right.start, text: ',' },
        insert(right.end, ')'),
      ]),
  ];

/** An inner variable shares the storage of an outer one that has its name and type. */
const sharesShadowed: Rewrite = (outline) => {
  const declared = outline.nodes.filter(
    (node) => node.kind === 'Variable' && childrenOf(node, 'name').length === 1,
  );
  const signature = (node: Node) => outline.text(node).replace(/\s/g, '');
  return declared
    .filter((inner) =>
      declared.some(
        (outer) =>
          outer.start < inner.start &&
          outer.parent!.end >= inner.end &&
          signature(outer) === signature(inner),
      ),
    )
    .map((inner) => outline.removal(inner));
};

/** The last parameter becomes a reference, wherever every call passes a variable for it. */
const passesByReference: Rewrite = (outline) =>
  outline.nodes.flatMap((routine) => {
    const last = childrenOf(routine, 'parameter').at(-1);
    if (last?.kind !== 'Parameter' || childrenOf(last, 'name').length > 1) return [];
    const [[{ symbol }], [{ type }]] = [childrenOf(routine, 'name'), childrenOf(last, 'name')];
    const passed = outline.nodes
      .filter((node) => node.role === 'callee' && node.symbol === symbol)
      .map((callee) => childrenOf(callee.parent, 'argument').at(-1)!);
    const isVariable = (node: Node) =>
      node.type === type &&
      /^[a-zV]\w*$/.test(outline.text(node)) &&
      node.kind === 'Name' &&
      !/^(true|false)$/.test(outline.text(node));
    return passed.every(isVariable) ? [insert(last.start, 'var ')] : [];
  });

const passesByValue: Rewrite = (outline) =>
  outline.nodes
    .filter(({ kind }) => kind === 'Reference')
    .map(({ start, children }) => ({ start, end: children[0].start, text: '' }));

const subscripts =
  (change: (index: Node) => Edit[]): Rewrite =>
  (outline) =>
    outline.nodes.filter(({ role }) => role === 'index').flatMap(change);

export const BUGS: { name: string; language: string; rewrite: Rewrite }[] = [
  { name: '`<=` is read as `<`', language: 'crux', rewrite: tokens('<=', '<') },
  { name: '`>=` is read as `>`', language: 'bits', rewrite: tokens('>=', '>') },
  {
    name: '`continue` leaves the loop',
    language: 'crux-rust',
    rewrite: tokens('continue', 'break'),
  },
  {
    name: 'minus groups to the right',
    language: 'simple',
    rewrite: groupsRight(['-'], ['+', '-']),
  },
  {
    name: 'division groups to the right',
    language: 'source-2016',
    rewrite: groupsRight(['*'], ['/']),
  },
  { name: '`+` binds as tightly as `*`', language: 'bits-2022', rewrite: ignoresPrecedence },
  { name: '`+` binds as tightly as `*`', language: 'source', rewrite: ignoresPrecedence },
  {
    name: '`&&` does not short-circuit',
    language: 'crux-2022',
    rewrite: evaluatesBoth('&&', 'bool both(bool a, bool b) { return a && b; }\n'),
  },
  {
    name: '`or` does not short-circuit',
    language: 'source',
    rewrite: evaluatesBoth('or', 'func both(a, b boolean) boolean { return (a or b) }\n'),
  },
  { name: 'an inner variable overwrites the outer', language: 'crux-go', rewrite: sharesShadowed },
  {
    name: 'a value parameter is passed by reference',
    language: 'src3',
    rewrite: passesByReference,
  },
  { name: 'a reference parameter is passed by value', language: 'src3', rewrite: passesByValue },
  {
    name: 'every array starts at 0',
    language: 'source-2016',
    rewrite: (outline) =>
      outline.nodes
        .filter((node) => node.role === 'range' && node.kind === 'Integer')
        .map((size) => ({ ...size, text: `0..${Number(outline.text(size)) - 1}` })),
  },
  {
    name: 'every element is the first',
    language: 'crux-2020',
    rewrite: subscripts((index) => [insert(index.start, '0 * ('), insert(index.end, ')')]),
  },
];

/** It works on a compiler of its own, as the one that judges it has a program open. */
export function compilerWith(compiler, rewrite: Rewrite) {
  return async (trial) => {
    const source = applyEdits(trial.source, rewrite(new Outline(compiler, trial)));
    const { audit } = read(compiler, { ...trial, source, strict: false });
    // A bug can make a loop endless, and nothing could stop it on this thread.
    if (audit?.findings.some(({ hazard }) => hazard === 'too-long'))
      return { ending: 'time-limit', detail: '', output: '', errorOutput: '' };
    const { output, outcome } = execute(moduleOf(compiler, { level: 0 }), trial.input);
    return {
      ending: outcome.kind === 'finished' ? 'succeeded' : 'failed',
      detail: '',
      output,
      errorOutput: '',
    };
  };
}
