/**
 * Chooses what to draw of a scanner. Most of its states only spell out keywords, a letter each, so
 * these are folded into boxes that list the words, until a lexeme's path goes through them.
 */
import { type NamedRule, targetsOf } from '../../../wasm_runtime/workbench/automata.ts';
import type { Automaton, Edge } from '../../../wasm_runtime/workbench/patterns.ts';
import type { Looks } from '../automaton/moment.ts';
import type { DrawnState, Picture } from '../automaton/picture.ts';
import { countOf } from '../common/text.ts';

/** The ids of boxes. That of the keywords which go on from state `n` is `KEYWORDS - n`. */
export const OTHER_TOKENS = -1;
const SIGNS = -2;
const KEYWORDS = -3;

const LINE_LENGTH = 24;
const MOST_LINES = 5;

export interface Choice {
  /** The states that the present lexeme goes through, from the start. */
  path: number[];
  /** Whether to draw the tokens that begin with another character, too. */
  whole: boolean;
  /** The boxes that the user has opened. */
  opened: ReadonlySet<number>;
}

export class Folding {
  /** The states that spell a keyword, or a name that starts one. */
  readonly #chains = new Set<number>();
  /** For each state, a shortest text that leads there. */
  readonly #prefixes = new Map([[0, '']]);

  constructor(
    readonly automaton: Automaton,
    readonly rules: NamedRule[],
  ) {
    for (const [state, prefix] of this.#prefixes) {
      for (const edge of automaton.states[state].edges) {
        if (!this.#prefixes.has(edge.to)) this.#prefixes.set(edge.to, prefix + letterOf(edge));
      }
    }
    // Keywords are finite, so this settles within as many passes as the longest has letters.
    for (let known = -1; known < this.#chains.size; ) {
      known = this.#chains.size;
      automaton.states.forEach(({ accepts, edges }, state) => {
        const spells = this.#isKeyword(state) || edges.some(({ to }) => this.#chains.has(to));
        if (accepts >= 0 && spells) this.#chains.add(state);
      });
    }
  }

  stateOf(id: number): Omit<DrawnState, 'id'> {
    const rule = this.rules[this.automaton.states[id].accepts];
    const isUnfinished = rule?.mistake && rule.class === 'string';
    return { title: String(id), accepts: isUnfinished ? `${rule.name}, unclosed` : rule?.name };
  }

  /** Also tells whether edges from keywords' states to other tokens were left out. */
  picture({ path, whole, opened }: Choice, looks: Looks): Picture & { isThinned: boolean } {
    const { states } = this.automaton;
    const shown = new Set(path);
    const boxes = new Map<number, { from: number; edges: Edge[] }>();
    const picture: Picture = { states: [], edges: [] };
    /** For each state that keywords fall out to, the edges that do so. */
    const exits = new Map<number, Picture['edges']>();

    const boxFor = (from: number, { to }: Edge): number | undefined => {
      if (path.includes(to)) return undefined;
      if (from === 0 && !whole) return OTHER_TOKENS;
      if (this.#chains.has(to)) return KEYWORDS - from;
      return from === 0 && states[to].edges.length === 0 ? SIGNS : undefined;
    };

    for (const from of shown) {
      picture.states.push({ ...this.stateOf(from), id: from, look: looks.state(from) });
      for (const edge of states[from].edges) {
        const box = boxFor(from, edge);
        if (box !== undefined && !opened.has(box)) {
          boxes.set(box, { from, edges: [...(boxes.get(box)?.edges ?? []), edge] });
          continue;
        }
        shown.add(edge.to);
        const drawn = { from, to: edge.to, label: edge.label, look: looks.edge(from, edge) };
        const fallsOut = this.#chains.has(from) && !this.#chains.has(edge.to);
        if (fallsOut) exits.set(edge.to, [...(exits.get(edge.to) ?? []), drawn]);
        else picture.edges.push(drawn);
      }
    }

    // Every letter of a keyword has an edge to the state of a name. One stands for them all.
    for (const [to, edges] of exits) {
      const onPath = edges.findLast(({ from }) => path.includes(from));
      const taken = edges.find(({ from }) => path[path.indexOf(to) - 1] === from);
      picture.edges.push(taken ?? onPath ?? edges[0]);
    }
    for (const [id, { from, edges }] of boxes) {
      picture.states.push({ id, folded: true, look: 'faint', ...this.#contents(id, from, edges) });
      const label = id === OTHER_TOKENS ? 'other' : joinedLabel(id, edges);
      picture.edges.push({ from, to: id, label, look: 'faint' });
    }
    // In a fixed order, the drawing changes only when there is something else to draw.
    picture.states.sort((a, b) => rank(a.id) - rank(b.id));
    picture.edges.sort((a, b) => a.from - b.from || rank(a.to) - rank(b.to));
    return { ...picture, isThinned: [...exits.values()].some(({ length }) => length > 1) };
  }

  /** The rows of the states near a path, and only the columns that they use. */
  tableNear(path: number[]): { rows: number[]; automaton: Automaton } {
    const plain: Looks = { state: () => undefined, edge: () => undefined };
    const near = this.picture({ path, whole: false, opened: new Set() }, plain).states;
    const rows = near.map(({ id }) => id).filter((id) => id >= 0);
    const columns = this.automaton.columns.filter((column) =>
      rows.some((id) => {
        const [to] = targetsOf(this.automaton, id, column);
        return to !== undefined && (id > 0 || path.length === 1 || to === path[1]);
      }),
    );
    return { rows, automaton: { ...this.automaton, columns } };
  }

  #contents(box: number, from: number, edges: Edge[]): Pick<DrawnState, 'title' | 'lines'> {
    if (box === OTHER_TOKENS) return { title: 'tokens', lines: [] };
    if (box === SIGNS) {
      const signs = edges.map(({ label }) => label);
      return { title: countOf(signs.length, 'sign'), lines: wrapped(signs) };
    }
    const words = edges.flatMap((edge) => this.#keywords(edge, this.#prefixes.get(from) ?? ''));
    if (words.length === 1) return { title: words[0], lines: [] };
    return { title: countOf(words.length, 'keyword'), lines: from === 0 ? wrapped(words) : words };
  }

  #keywords(edge: Edge, prefix: string): string[] {
    if (!this.#chains.has(edge.to)) return [];
    const word = prefix + letterOf(edge);
    const longer = this.automaton.states[edge.to].edges.flatMap((it) => this.#keywords(it, word));
    return this.#isKeyword(edge.to) ? [word, ...longer] : longer;
  }

  #isKeyword(state: number): boolean {
    const kind = this.rules[this.automaton.states[state].accepts]?.class;
    return kind === 'keyword' || kind === 'type' || kind === 'constant';
  }
}

/** Boxes come after states. */
function rank(id: number): number {
  return id < 0 ? Number.MAX_SAFE_INTEGER + id : id;
}

/** The small letter, where an edge takes a capital too. */
function letterOf({ ranges = [] }: Edge): string {
  return String.fromCodePoint(ranges.at(-1)?.[0] ?? 0);
}

function joinedLabel(box: number, edges: Edge[]): string {
  if (edges.length === 1) return edges[0].label;
  if (box === SIGNS) return 'a sign';
  return `[${edges.map(({ label }) => label.replace(/[[\]]/g, '')).join('')}]`;
}

function wrapped(words: string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= LINE_LENGTH) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '…'] : lines;
}
