/** The cuts that follow a name from its declaration to its uses, and so edit many places at once. */

import { applyEdits, childrenOf, type Node, type Outline } from '../compiler/outline.ts';
import type { Edit } from '../compiler/results.ts';

/** One idea, with the spellings of it to try until one gives a valid program. */
export type Cut = Edit[][];

const isDeclaration = ({ role }: Node): boolean => role === 'name';
const isTypeDefinition = ({ role }: Node): boolean =>
  !['declaration', 'statement', 'return'].includes(role);

/** Not every language has a minus sign. */
export function literals(value: string | undefined): string[] {
  if (value === undefined) return [];
  return value.startsWith('-') ? [`(${value})`, `(0 - ${value.slice(1)})`] : [value];
}

/** For each thing that is declared or used, the names that stand for it. */
export function usesBySymbol(outline: Outline): Map<number, Node[]> {
  const uses = new Map<number, Node[]>();
  for (const node of outline.nodes.filter(({ symbol }) => symbol >= 0)) {
    const names = uses.get(node.symbol) ?? [];
    uses.set(node.symbol, names);
    names.push(node);
  }
  return uses;
}

/** The whole that a name begins: `a[i].x` for `a`, and `f(x)` for `f`. */
export function phraseOf(name: Node): Node {
  const goesOn = ['array', 'record', 'callee'].includes(name.role);
  return goesOn && name.parent ? phraseOf(name.parent) : name;
}

/**
 * Removes a variable, parameter or routine altogether. Each use becomes the value that it first
 * had, or else takes its statement with it.
 */
export function eliminations(
  outline: Outline,
  names: Node[],
  valueAt: (node: Node) => string | undefined,
): Cut[] {
  const declared = names.find(isDeclaration);
  if (!declared) return [];
  const removed = [declarationOf(declared), ...counterpartsOf(outline, declared)].map((node) =>
    outline.removal(node),
  );

  const uses = names.filter((name) => name !== declared).map(phraseOf);
  const withSpelling = (spelling: number): Edit[] =>
    uses.map((use) => {
      const value =
        ['target', 'statement'].includes(use.role) || use.parent?.role === 'return'
          ? undefined
          : valueAt(use);
      const text = literals(value).at(spelling);
      return text ? { start: use.start, end: use.end, text } : outline.removal(statementOf(use));
    });
  return [
    [
      [...removed, ...withSpelling(0)],
      [...removed, ...withSpelling(-1)],
    ],
  ];
}

/** Lets each variable do the work of the next one that has its type. */
export function mergers(outline: Outline): Cut[] {
  const variables = [...usesBySymbol(outline).values()].filter(
    ([{ parent }]) => parent?.kind === 'Variable' && parent.role !== 'field',
  );
  return variables.flatMap(([kept], index): Cut[] => {
    const [declared, ...uses] =
      variables.find(([other], at) => at > index && other.type === kept.type) ?? [];
    if (!declared) return [];
    const renamed = uses.map(({ start, end }) => ({ start, end, text: outline.text(kept) }));
    return [[[outline.removal(declarationOf(declared)), ...renamed]]];
  });
}

/** The name alone if its declaration has others, and otherwise the whole declaration. */
function declarationOf(name: Node): Node {
  const own = name.parent?.kind === 'ArrayType' ? name.parent : name;
  return own.parent && childrenOf(own.parent, 'name').length === 1 ? own.parent : own;
}

/** What must go if a use cannot be replaced: its statement, or only itself if it is in a list. */
function statementOf(node: Node): Node {
  const { role, parent } = node;
  if (!parent || ['statement', 'then', 'else', 'body'].includes(role)) return node;
  const isInList =
    ['item', 'target', 'value'].includes(role) && childrenOf(parent, role).length > 1;
  return isInList ? node : statementOf(parent);
}

function callsOf(outline: Outline, routine: Node): Node[] {
  const [name] = childrenOf(routine, 'name');
  return outline.nodes.flatMap(
    ({ role, symbol, parent }) => (role === 'callee' && symbol === name?.symbol && parent) || [],
  );
}

function namesOf(routine: Node, role: 'parameter' | 'result'): Node[] {
  return childrenOf(routine, role).flatMap((group) => childrenOf(group, 'name'));
}

/** If `name` declares a parameter or a named result: what each call has in its place. */
function counterpartsOf(outline: Outline, name: Node): Node[] {
  const [role, routine] = [name.parent?.role, name.parent?.parent];
  if (!routine || (role !== 'parameter' && role !== 'result')) return [];
  const position = namesOf(routine, role).indexOf(name);
  return callsOf(outline, routine).flatMap(
    (call) => childrenOf(call, role === 'parameter' ? 'argument' : 'target')[position] ?? [],
  );
}

/**
 * Puts the body of a routine in place of its only call, where that is a statement. The new
 * declarations and assignments copy the form of ones that the program has.
 */
export function inlinings(outline: Outline): Cut[] {
  const variable = outline.nodes.find(
    (node) => node.kind === 'Variable' && node.role !== 'field' && node.children.length === 2,
  );
  const assignment = outline.nodes.find(
    ({ kind, role }) => kind === 'Assign' && role === 'statement',
  );
  if (!variable || !assignment) return [];

  const whole = (node: Node): string => outline.text(outline.removal(node)).trimEnd();
  const like = (model: Node, parts: Record<string, Node>): string =>
    applyEdits(
      whole(model),
      model.children.map(({ role, start, end }) => ({
        start: start - model.start,
        end: end - model.start,
        text: outline.text(parts[role]),
      })),
    );
  const declare = (name: Node): string =>
    like(variable, { name, type: childrenOf(name.parent, 'type')[0] });
  const assign = (target: Node, value: Node): string[] =>
    outline.text(target) === outline.text(value) ? [] : [like(assignment, { target, value })];
  const linesBefore = (node: Node, lines: string[]): Edit => {
    const indent = /[ \t]*$/.exec(outline.source.slice(0, node.start))?.[0];
    return {
      start: node.start,
      end: node.start,
      text: lines.map((line) => `${line}\n${indent}`).join(''),
    };
  };

  return outline.nodes.flatMap((routine): Cut[] => {
    const [call, ...others] = routine.kind === 'Routine' ? callsOf(outline, routine) : [];
    const around = call?.parent;
    if (call?.role !== 'statement' || others.length > 0 || !around) return [];
    const [body] = childrenOf(routine, 'body');
    const [parameters, results] = [namesOf(routine, 'parameter'), namesOf(routine, 'result')];
    const [args, targets] = [childrenOf(call, 'argument'), childrenOf(call, 'target')];
    if (args.length !== parameters.length || targets.length !== results.length) return [];

    const taken = childrenOf(around, 'declaration')
      .flatMap((each) => childrenOf(each, 'name'))
      .map((name) => outline.text(name));
    const isNew = (name: Node): boolean => !taken.includes(outline.text(name));
    const edits = [
      outline.removal(routine),
      linesBefore(around.children[0], body.children.filter(isTypeDefinition).map(whole)),
      linesBefore(childrenOf(around, 'statement')[0], [
        ...[...parameters, ...results].filter(isNew).map(declare),
        ...childrenOf(body, 'declaration')
          .filter((each) => childrenOf(each, 'name').every(isNew))
          .map(whole),
      ]),
      linesBefore(call, [
        ...parameters.flatMap((name, index) => assign(name, args[index])),
        ...childrenOf(body, 'statement')
          .filter(({ kind }) => kind !== 'Return')
          .map(whole),
        ...results.flatMap((name, index) => assign(targets[index], name)),
      ]),
      outline.removal(call),
    ];
    return [[edits]];
  });
}
