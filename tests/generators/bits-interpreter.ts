/**
 * Runs a valid BITS program of either edition, by the rules in docs/languages. It shares nothing
 * with the compiler: it walks the tokens, and keeps every variable as bytes so that unions overlap.
 */

class Failure extends Error {}

const TOKEN = /%.*|\n|<---|[<>=!]=|&&&|@@@|\d+(?:\.\d+(?:E[+-]?\d+)?)?|[#_]?[A-Za-z]\w*|\S/g;
const [LOWEST, HIGHEST] = [-(2n ** 63n), 2n ** 63n - 1n];
const OPERATORS = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

/** The output, then "[code on line N]" if the run fails. `input` holds only integers. */
export function interpretBits(source: string, input: string): string {
  const interpreter = new Interpreter(source, input.match(/\S+/g) ?? []);
  try {
    interpreter.functions.get('_main')([]);
    return interpreter.output;
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    return interpreter.output + failure.message;
  }
}

/** C's `%.2f`, from the exact value of the real: a tie goes to the even digit. */
function twoDecimals(real: number): string {
  if (Number.isNaN(real)) return 'nan';
  const sign = real < 0 || Object.is(real, -0) ? '-' : '';
  if (!Number.isFinite(real)) return `${sign}inf`;
  let [scaled, divisor] = [Math.abs(real), 1n];
  while (!Number.isInteger(scaled)) [scaled, divisor] = [scaled * 2, divisor * 2n];
  let hundredths = (BigInt(scaled) * 100n) / divisor;
  const twiceRest = ((BigInt(scaled) * 100n) % divisor) * 2n;
  if (twiceRest > divisor || (twiceRest === divisor && hundredths % 2n === 1n)) hundredths++;
  return sign + `${hundredths}`.padStart(3, '0').replace(/..$/, '.$&');
}

function saturated(real: number): bigint {
  if (Number.isNaN(real)) return 0n;
  if (real >= 2 ** 63) return HIGHEST;
  return real <= -(2 ** 63) ? LOWEST : BigInt(Math.trunc(real));
}

const isNumber = ({ type }) => type === 'int' || type === 'real';
const viewOf = ({ bytes }) => new DataView(bytes.buffer, bytes.byteOffset, 8);
const numberIn = (cell) =>
  cell.type === 'int' ? viewOf(cell).getBigInt64(0, true) : viewOf(cell).getFloat64(0, true);

function cellOf(number: bigint | number) {
  const cell = { type: typeof number === 'bigint' ? 'int' : 'real', bytes: new Uint8Array(8) };
  if (typeof number === 'bigint') viewOf(cell).setBigInt64(0, number, true);
  else viewOf(cell).setFloat64(0, number, true);
  return cell;
}

/** Parsing turns each phrase into a function of the variables in scope. A value is a type and bytes. */
class Interpreter {
  output = '';
  readonly functions = new Map();
  readonly #types = new Map();
  readonly #globals = new Map();
  readonly #tokens: { text: string; line: number }[] = [];
  readonly #input: string[];
  #at = 0;

  constructor(source: string, input: string[]) {
    this.#input = input;
    let line = 1;
    for (const [text] of source.matchAll(TOKEN)) {
      if (text === '\n') line++;
      else if (!text.startsWith('%')) this.#tokens.push({ text, line });
    }
    const globals = [];
    while (this.#at < this.#tokens.length) this.#function(globals);
    for (const { name, type } of globals) this.#globals.set(name, this.#zero(type));
  }

  #peek = () => this.#tokens[this.#at].text;
  #next = () => this.#tokens[this.#at++].text;
  /** Skips those of the words that come next, and tells whether the last did. */
  #skip = (...words) => words.map((word) => this.#peek() === word && ++this.#at).at(-1);

  /** Gives back a phrase that has just been parsed, and skips the word that may end it. */
  #upTo(word: string, phrase) {
    this.#skip(word);
    return phrase;
  }

  /** Gives a function that fails on the line of the next token. */
  #failureHere() {
    const { line } = this.#tokens[this.#at];
    return (code: string) => {
      throw new Failure(`[${code} on line ${line}]`);
    };
  }

  #list(item) {
    const items = [];
    if (!this.#skip('[')) return items;
    do items.push(item());
    while (this.#skip(','));
    this.#skip(']');
    return items;
  }

  #typed = () => {
    this.#skip('record', 'union');
    const type = this.#next();
    this.#skip(':');
    return { type, name: this.#next() };
  };

  #definition(name: string) {
    const found = this.#types.get(name);
    return typeof found === 'string' ? this.#definition(found) : found;
  }

  #sizeOf(type: string): number {
    if (isNumber({ type })) return 8;
    const { isUnion, fields } = this.#definition(type);
    const sizes = fields.map((field) => this.#sizeOf(field.type));
    return isUnion ? Math.max(...sizes) : sizes.reduce((a, b) => a + b);
  }

  #zero = (type) => ({ type, bytes: new Uint8Array(this.#sizeOf(type)) });

  /** The fields share the value's bytes. A member that is not live is marked `isDead`. */
  #fieldsOf(value) {
    const { isUnion, fields } = this.#definition(value.type);
    let offset = 0;
    const cells = fields.map(({ name, type }, index) => {
      const bytes = value.bytes.subarray(offset, offset + this.#sizeOf(type));
      if (!isUnion) offset += bytes.length;
      return { name, type, bytes, isDead: isUnion && Number(numberIn(value.tag)) !== index + 1 };
    });
    const tag = cells.find(({ name }) => name === 'tagvalue');
    return cells.map((cell) => ({ ...cell, tag }));
  }

  /** Lazy, so that a tag which has just been read counts for the union after it. */
  *#liveNumbers(value) {
    if (isNumber(value)) yield value;
    else
      for (const field of this.#fieldsOf(value)) if (!field.isDead) yield* this.#liveNumbers(field);
  }

  #function(globals) {
    const name = this.#next();
    this.#skip('input', 'parameter', 'list');
    const inputs = name === '_main' ? [] : this.#list(this.#typed);
    const locals = this.#skip('output', 'parameter', 'list') ? this.#list(this.#typed) : [];
    this.#skip(';');
    while (['record', 'union', 'definetype'].includes(this.#peek())) this.#typeDefinition();
    while (this.#skip('type')) {
      const variable = this.#typed();
      (this.#skip(':', 'global') ? globals : locals).push(variable);
      this.#skip(';');
    }
    const body = this.#block();
    this.#skip('return');
    const results = this.#list(() => this.#operand());
    this.#skip(';');
    this.#next();
    this.functions.set(name, (values) => {
      const scope = new Map(inputs.map((input, index) => [input.name, values[index]]));
      for (const local of locals) scope.set(local.name, this.#zero(local.type));
      body(scope);
      return results.map((result) => result(scope));
    });
  }

  #typeDefinition() {
    const keyword = this.#next();
    this.#skip('record', 'union');
    const name = this.#next();
    if (this.#skip('as')) return this.#types.set(this.#next(), name);
    const fields = [];
    for (; this.#skip('type'); this.#skip(';')) fields.push(this.#typed());
    this.#skip(`end${keyword}`, ';');
    return this.#types.set(name, { isUnion: keyword === 'union', fields });
  }

  #block() {
    const statements = [];
    while (!/^(return|else|end.*)$/.test(this.#peek())) statements.push(this.#statement());
    return (scope) => {
      for (const statement of statements) statement(scope);
    };
  }

  #statement() {
    const fail = this.#failureHere();
    if (this.#skip('while')) {
      const holds = this.#condition();
      const body = this.#upTo('endwhile', this.#block());
      return (scope) => {
        while (holds(scope)) body(scope);
      };
    }
    if (this.#skip('if')) {
      const holds = this.#upTo('then', this.#condition());
      const chosen = this.#upTo('else', this.#block());
      const otherwise = this.#upTo('endif', this.#block());
      return (scope) => (holds(scope) ? chosen : otherwise)(scope);
    }
    if (this.#skip('read')) {
      this.#skip('(');
      const target = this.#place(false);
      this.#skip(')', ';');
      return (scope) => {
        for (const { type, bytes } of this.#liveNumbers(target(scope))) {
          const word = this.#input.shift() ?? fail('input-ended');
          bytes.set(cellOf(type === 'int' ? BigInt(word) : Number(word)).bytes);
        }
      };
    }
    if (this.#skip('write')) {
      const item = this.#upTo(';', this.#operand());
      const text = (cell) => (cell.type === 'int' ? numberIn(cell) : twoDecimals(numberIn(cell)));
      return (scope) => {
        this.output += `${[...this.#liveNumbers(item(scope))].map(text).join(' ')}\n`;
      };
    }
    if (this.#peek() === '[' || this.#peek() === 'call') return this.#call();
    const target = this.#upTo('<---', this.#place(false));
    const value = this.#upTo(';', this.#sum());
    return (scope) => target(scope).bytes.set(value(scope).bytes);
  }

  #call() {
    const targets = this.#list(() => this.#place(false));
    this.#skip('<---', 'call');
    const callee = this.functions.get(this.#next());
    this.#skip('with', 'parameters');
    const values = this.#list(() => this.#operand());
    this.#skip(';');
    return (scope) => {
      const results = callee(values.map((value) => value(scope)));
      for (const [index, target] of targets.entries())
        target(scope).bytes.set(results[index].bytes);
    };
  }

  #condition() {
    if (this.#skip('~')) {
      const holds = this.#condition();
      return (scope) => !holds(scope);
    }
    if (!this.#skip('(')) {
      const [left, compare, right] = [this.#operand(), OPERATORS[this.#next()], this.#operand()];
      return (scope) => compare(numberIn(left(scope)), numberIn(right(scope)));
    }
    const left = this.#upTo(')', this.#condition());
    if (!['&&&', '@@@'].includes(this.#peek())) return left;
    const [operator, right] = [this.#next(), this.#condition()];
    return (scope) =>
      operator === '&&&' ? left(scope) && right(scope) : left(scope) || right(scope);
  }

  #sum = () => this.#chain('+-', () => this.#chain('*/', () => this.#operand()));

  #chain(operators: string, operand) {
    let whole = operand();
    while (operators.includes(this.#peek())) {
      const [left, fail, operator, right] = [whole, this.#failureHere(), this.#next(), operand()];
      whole = (scope) => this.#apply(operator, left(scope), right(scope), fail);
    }
    return whole;
  }

  #apply(operator: string, left, right, fail) {
    const compute = (a, b) =>
      operator === '/' && Number(b) === 0 ? fail('division-by-zero') : OPERATORS[operator](a, b);
    if (isNumber(left) && isNumber(right)) return cellOf(compute(numberIn(left), numberIn(right)));

    const result = this.#zero((isNumber(left) ? right : left).type);
    const [lefts, rights] = [left, right].map((side) => [...this.#liveNumbers(side)].map(numberIn));
    for (const [index, { type, bytes }] of [...this.#liveNumbers(result)].entries()) {
      const [a, b] = [lefts[index] ?? lefts[0], rights[index] ?? rights[0]];
      const scales = isNumber(left) || isNumber(right);
      const number = scales ? compute(Number(a), Number(b)) : compute(a, b);
      bytes.set(cellOf(scales && type === 'int' ? saturated(number) : number).bytes);
    }
    return result;
  }

  /** Gives a copy, so that later changes to a variable leave it alone. */
  #operand() {
    if (this.#skip('(')) return this.#upTo(')', this.#sum());
    if (/^\d/.test(this.#peek())) {
      const text = this.#next();
      return () => cellOf(text.includes('.') ? Number(text) : BigInt(text));
    }
    const place = this.#place(true);
    return (scope) => ({ ...place(scope), bytes: place(scope).bytes.slice() });
  }

  #place(isRead: boolean) {
    const fail = this.#failureHere();
    const variable = this.#next();
    const path = [];
    while (this.#skip('.')) path.push(this.#next());
    return (scope) =>
      path.reduce((value, name) => {
        const field = this.#fieldsOf(value).find((each) => each.name === name);
        return isRead && field.isDead ? fail('member-not-live') : field;
      }, scope.get(variable) ?? this.#globals.get(variable));
  }
}
