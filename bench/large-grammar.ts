/**
 * A yacc file shaped like a programming language: several families of statements, each with its own
 * keywords and its own ladder of operators. It has one dangling else for each family.
 */
export function largeGrammar(families: number): string {
  const tokens = ['ID', 'NUMBER', 'ELSE'];
  const rules = ['program : %empty | program statement'];
  const token = (name: string): string => {
    tokens.push(name);
    return name;
  };
  for (let family = 0; family < families; family++) {
    const keyword = (word: string): string => token(`${word}${family}`);
    const level = (number: number): string => `expression${family}_${number}`;
    const [value, list] = [level(0), `list${family}`];
    rules.push(
      `statement : ${[
        `${keyword('IF')} '(' ${value} ')' statement`,
        `IF${family} '(' ${value} ')' statement ELSE statement`,
        `${keyword('WHILE')} '(' ${value} ')' statement`,
        `${keyword('FOR')} '(' ${list} ';' ${value} ';' ${list} ')' statement`,
        `${keyword('LET')} ID '=' ${value} ';'`,
        `${keyword('CASE')} ${value} ':' statement`,
        `${keyword('BLOCK')} '{' program '}'`,
      ].join(' | ')}`,
      `${list} : ${value} | ${list} ',' ${value}`,
    );
    for (let number = 0; number < 11; number++) {
      const [own, next] = [level(number), level(number + 1)];
      const operators = ['A', 'B'].map((each) => token(`OP${number}${each}`));
      rules.push(
        `${own} : ${[...operators.map((op) => `${own} ${op} ${next}`), next].join(' | ')}`,
      );
    }
    const [unary, primary] = [level(11), level(12)];
    rules.push(
      `${unary} : '-' ${unary} | ${primary}`,
      `${primary} : ID | NUMBER | '(' ${value} ')' | ${primary} '[' ${value} ']'`,
      `${primary} : ${primary} '(' ${list} ')' | ${primary} '.' ID`,
    );
  }
  return `%token ${[...new Set(tokens)].join(' ')}\n%%\n${rules.map((rule) => `${rule} ;\n`).join('')}`;
}
