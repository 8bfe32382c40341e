import type { TokenClass } from '../../../wasm_runtime/compiler/results.ts';

/** How to colour a notation: a pattern whose named groups are token classes. */
export type Syntax = RegExp;

export interface Piece {
  text: string;
  class?: TokenClass;
}

function syntax(patterns: Partial<Record<TokenClass, RegExp>>): Syntax {
  const groups = Object.entries(patterns).map(([name, { source }]) => `(?<${name}>${source})`);
  return new RegExp(groups.join('|'), 'g');
}

const string = /"(?:[^"\\]|\\.)*"?/;
const number = /-?(?:0x[\da-f]+|\d+(?:\.\d+)?(?:e[-+]?\d+)?|inf|nan)\b/;

export const watSyntax = syntax({
  comment: /;;.*|\(;.*?;\)/,
  string,
  name: /\$[^\s()]+/,
  type: /\b(?:[if](?:32|64)|funcref)\b(?!\.)/,
  number,
  keyword: /[a-z][\w.]*/,
  punctuation: /[()=]+/,
});

export const stageSyntax = syntax({ comment: /-{4}/, name: /[A-Za-z_#][\w&]*/, number: /\d+/ });

export const irSyntax = syntax({
  string,
  keyword:
    /(?<=^\s*)(?:(?:entry )?routine|global|declare|call|if|else|while|loop|repeat|until|break|continue|return|write(?:_byte|_fixed)?|end)\b(?!\s*(?::=|[[.,]))|\b(?:ref|call)(?= \w)/,
  constant: /\b(?:true|false)\b/,
  type: /\b(?:int|real|bool|string|array|record|of)\b(?!\()/,
  number,
  operator:
    /:=|->|(?:add|sub|mul|div|rem|neg|eq|ne|[lg][te]|not|and|or|choose|assign|(?:to|read)_\w+)(?=\()/,
  name: /[#A-Za-z_][\w']*/,
  punctuation: /[()[\]{},:.]+/,
});

/** Cuts a line into pieces, which joined give the line again. */
export function colour(line: string, notation: Syntax): Piece[] {
  const pieces: Piece[] = [];
  let done = 0;
  for (const match of line.matchAll(notation)) {
    if (match.index > done) pieces.push({ text: line.slice(done, match.index) });
    const group = Object.entries(match.groups ?? {}).find(([, text]) => text !== undefined);
    pieces.push({ text: match[0], class: group?.[0] as TokenClass });
    done = match.index + match[0].length;
  }
  if (done < line.length) pieces.push({ text: line.slice(done) });
  return pieces;
}
