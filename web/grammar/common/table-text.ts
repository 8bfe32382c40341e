/** A table as Markdown, CSV or LaTeX. Whatever its symbols are, each format takes them as text. */

/** The first row is the heading. A cell is a list of lines. */
export type TextTable = string[][][];

function markdownText(text: string): string {
  // `$` opens mathematics, and `:`, `@` and `#` make emoji and links, on sites such as GitHub.
  return text.replace(/[\\`*_[\]<>|&~$#@:!]/g, '\\$&').replace(/[\r\n]/g, ' ');
}

export function toMarkdown([heading, ...rows]: TextTable): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |\n`;
  const row = (cells: string[][]): string =>
    line(cells.map((lines) => lines.map(markdownText).join('<br>')));
  return row(heading) + line(heading.map(() => '---')) + rows.map(row).join('');
}

function csvField(lines: string[]): string {
  // A spreadsheet would run a cell that starts like a formula. The apostrophe makes it text.
  const text = lines.join('\n').replace(/^(?=[\t\r]|\s*[=+\-@＝＋－＠])/, "'");
  return /[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

export function toCsv(table: TextTable): string {
  return table.map((cells) => `${cells.map(csvField).join(',')}\r\n`).join('');
}

/** The commands for what pdfLaTeX can set only as mathematics. */
const MATHEMATICS = new Map(
  `→rightarrow ←leftarrow ⇒Rightarrow ↔leftrightarrow ↑uparrow •bullet ·cdot ×times ÷div ¬neg ∧wedge
  ∨vee ∪cup ∩cap ≤leq ≥geq ≠neq ∀forall ∃exists ∈in ⊢vdash ⊣dashv αalpha βbeta γgamma δdelta
  εvarepsilon ϵepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma τtau
  υupsilon φvarphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΠPi ΣSigma ΦPhi ΨPsi ΩOmega`
    .split(/\s+/)
    .map((entry) => [entry[0], `$\\${entry.slice(1)}$`]),
);

const LATEX_NAMES = new Map([
  ['\\', '\\textbackslash{}'],
  ['~', '\\textasciitilde{}'],
  ['^', '\\textasciicircum{}'],
  ['`', '\\textasciigrave{}'],
  ['<', '\\textless{}'],
  ['>', '\\textgreater{}'],
  ['|', '\\textbar{}'],
  ['\n', ' '],
  ['\r', ' '],
]);

function latexText(text: string): string {
  const escaped = Array.from(text, (character, index) => {
    if ('#$%&_{}'.includes(character)) return `\\${character}`;
    const named = LATEX_NAMES.get(character) ?? MATHEMATICS.get(character);
    // Two of these in a row would be joined into a dash or a quotation mark.
    const joins = "-,'".includes(character) && [...text][index + 1] === character;
    return named ?? (joins ? `${character}{}` : character);
  });
  return `\\texttt{${escaped.join('')}}`;
}

function latexCell(lines: string[]): string {
  const text = lines.map(latexText).join('\\\\');
  return lines.length > 1 ? `\\shortstack[l]{${text}}` : text;
}

export function toLatex([heading, ...rows]: TextTable): string {
  const row = (cells: string[][]): string => `  ${cells.map(latexCell).join(' & ')} \\\\\n`;
  const columns = `l|${'l'.repeat(heading.length - 1)}`;
  return `\\begin{tabular}{${columns}}\n${row(heading)}  \\hline\n${rows.map(row).join('')}\\end{tabular}\n`;
}
