/** Puts exactly one error into a valid program, by an edit that works in any language. */

import { read, type Trial } from '../compare/reference.ts';
import type { Compiler } from '../compiler/compiler.ts';
import { applyEdits, type Node, Outline } from '../compiler/outline.ts';
import type { Edit } from '../compiler/results.ts';
import type { Case } from './case.ts';
import type { Random } from './random.ts';

interface Mistake {
  /** The errors that count. Each breaks a rule that the handouts state, and not one of our own. */
  codes: string[];
  edit(outline: Outline, random: Random): Edit | undefined;
}

const SYNTAX = ['missing-token', 'unexpected-token'];
const TRIES = 12;

/** Picks a node that passes the test, and edits it. */
function atNode(
  test: (node: Node) => boolean,
  edit: (node: Node, outline: Outline, random: Random) => Edit | undefined,
): Mistake['edit'] {
  return (outline, random) => {
    const node = random.pick(outline.nodes.filter(test));
    return node && edit(node, outline, random);
  };
}

const isUse = (node: Node): boolean =>
  node.kind === 'Name' && node.symbol >= 0 && node.role !== 'name';
const isNumber = ({ kind }: Node): boolean => kind === 'Integer' || kind === 'Real';
const isOperand = ({ role, type }: Node): boolean =>
  type !== '' && ['condition', 'argument', 'index', 'left', 'right', 'value'].includes(role);

const MISTAKES: Mistake[] = [
  {
    codes: SYNTAX,
    edit(outline, random) {
      const mark = random.pick(
        outline.tokens.filter((token) => /^[^\w"]$/.test(outline.text(token))),
      );
      return mark && { ...mark, text: ' ' };
    },
  },
  {
    codes: SYNTAX,
    edit(outline, random) {
      const token = random.pick(outline.tokens);
      return { ...token, text: `${outline.text(token)} ${outline.text(token)}` };
    },
  },
  {
    codes: ['unexpected-character'],
    edit: atNode(isNumber, (node, outline) => ({ ...node, text: `$${outline.text(node)}` })),
  },
  {
    codes: ['undeclared-name'],
    // The last character, written twice, keeps a name in its language's pattern.
    edit: atNode(isUse, (node, outline) => ({
      ...node,
      text: outline.text(node).replace(/.$/, '$&$&'),
    })),
  },
  {
    codes: ['redeclared-name'],
    edit: atNode(
      ({ kind, role }) => kind === 'Variable' && role !== 'field',
      (node, outline) => {
        const whole = outline.removal(node);
        return { ...whole, text: `${outline.text(whole)} ${outline.text(whole)}` };
      },
    ),
  },
  {
    codes: ['argument-count'],
    edit: atNode(
      ({ role }) => role === 'argument',
      (node, outline, random) =>
        random.chance(0.5)
          ? outline.removal(node)
          : { ...node, text: `${outline.text(node)}, ${outline.text(node)}` },
    ),
  },
  {
    codes: ['type-mismatch', 'invalid-operand'],
    edit: atNode(isOperand, (node, outline, random) => {
      const other = random.pick(
        outline.nodes.filter(
          (each) => each.type !== node.type && (isNumber(each) || each.kind === 'Boolean'),
        ),
      );
      return other && { ...node, text: outline.text(other) };
    }),
  },
];

/** Undefined if no edit that was tried gave just one error. */
export function withOneError(compiler: Compiler, valid: Trial, random: Random): Case | undefined {
  const outline = new Outline(compiler, valid);
  for (const mistake of random.shuffled(MISTAKES)) {
    for (let tries = 0; tries < TRIES; tries++) {
      const edit = mistake.edit(outline, random);
      if (!edit) continue;
      const source = applyEdits(valid.source, [edit]);
      const { errors } = read(compiler, { ...valid, source });
      if (errors?.length !== 1 || !mistake.codes.includes(errors[0].code)) continue;
      const [{ location, code, message }] = errors;
      return { source, input: valid.input, error: { line: location.line, code, message } };
    }
  }
  return undefined;
}
