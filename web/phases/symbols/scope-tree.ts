import type { Symbols } from '../../../wasm_runtime/compiler/results.ts';
import type { SpanColumns } from '../common/spans.ts';

/** Scopes and their symbols as one tree in pre-order, each scope's contents in source order. */
export interface ScopeTree extends SpanColumns {
  parent: Int32Array;
  /** A node is a scope or a symbol, and has -1 in the other column. */
  scope: Int32Array;
  symbol: Int32Array;
}

export function scopeTree({ scopes, symbols }: Symbols): ScopeTree {
  // Members are numbered with the scopes first and the symbols after them.
  const scopeCount = scopes.parent.length;
  const count = scopeCount + symbols.scope.length;
  const column = (ofScopes: Int32Array, ofSymbols: Int32Array) => (member: number) =>
    member < scopeCount ? ofScopes[member] : ofSymbols[member - scopeCount];
  const ownerOf = column(scopes.parent, symbols.scope);
  const startOf = column(scopes.start, symbols.start);
  const endOf = column(scopes.end, symbols.end);

  const members: number[][] = Array.from({ length: scopeCount }, () => []);
  for (let member = 1; member < count; member++) members[ownerOf(member)].push(member);

  // A routine's scope may start before its name, but it ends after it. Built-ins go last.
  const order = (member: number): number => (startOf(member) < 0 ? 2 ** 31 : endOf(member));
  const preOrder = new Int32Array(count);
  const nodeOfScope = new Int32Array(scopeCount);
  const pending = scopeCount > 0 ? [0] : [];
  for (let node = 0, member = pending.pop(); member !== undefined; node++, member = pending.pop()) {
    preOrder[node] = member;
    if (member >= scopeCount) continue;
    nodeOfScope[member] = node;
    const lastFirst = members[member].sort((a, b) => order(b) - order(a) || b - a);
    for (const inner of lastFirst) pending.push(inner);
  }

  return {
    parent: preOrder.map((member) => nodeOfScope[ownerOf(member)] ?? -1),
    scope: preOrder.map((member) => (member < scopeCount ? member : -1)),
    symbol: preOrder.map((member) => Math.max(-1, member - scopeCount)),
    start: preOrder.map(startOf),
    end: preOrder.map(endOf),
  };
}
