/**
 * For each language, a small program to put a mistake in. It declares the integers `a` and `b` (in
 * BITS, `b2`), and a routine `f` if the language has routines.
 */
type Host = (statements: string, declarations: string) => string;

const crux: Host = (body, top) => `int a; int b; void f() { }\n${top}\nvoid main() {\n${body}\n}`;
const bits: Host = (body, top) => `${top}\n_main type int : b2;\n${body}\nreturn; end`;

const HOSTS: Record<string, Host> = {
  simple: (body) => `begin\na := 0; b := a;\n${body}\nend`,
  'simple-es': (body) => `inicio\na := 0; b := a;\n${body}\nfin`,
  crux,
  'crux-2022': crux,
  'crux-2020': (body, top) =>
    `var a : int; var b : int; func f() : void { }\n${top}\nfunc main() : void {\n${body}\n}`,
  'crux-go': (body, top) => `var a int; var b int; func f() { }\n${top}\nfunc main() {\n${body}\n}`,
  'crux-rust': (body, top) => `let a: int; let b: int; fn f() { }\n${top}\nfn main() {\n${body}\n}`,
  source: (body, top) => `var a, b integer func f() { }\n${top}\n${body}\n`,
  'source-2016': (body, top) => `{ var a, b : Integer procedure f { }\n${top}\n${body}\n}`,
  src3: (body, top) =>
    `P; var a, b: int; var m: array[2, 2] of int;\n${top}\nbegin\n${body}\nend end P`,
  bits,
  'bits-2022': bits,
};

export function programWith(language: string, statements: string, declarations = '') {
  return HOSTS[language](statements, declarations);
}
