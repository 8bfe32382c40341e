/** Indentation and comment toggling, from what the compiler says about the language. */
import { type IndentContext, indentOnInput, indentService } from '@codemirror/language';
import { EditorState, type Extension } from '@codemirror/state';
import type { Language } from '../../wasm_runtime/compiler/results.ts';

/** The words and symbols of a line, leaving out its strings and its comment. */
function wordsOf(line: string, { lineComment }: Language): string[] {
  const withoutStrings = line.replace(/"[^"]*"/g, '""');
  const code = lineComment ? withoutStrings.split(lineComment, 1).join('') : withoutStrings;
  return code.toLowerCase().match(/\w+|\S/g) ?? [];
}

function indentation(language: Language, context: IndentContext, position: number): number {
  const isIn = (words: string[], word = ''): boolean =>
    words.some((each) => each.toLowerCase() === word);
  const { open, close } = language.indentation;

  const line = context.lineAt(position, 1);
  let previous = line;
  do {
    if (previous.from === 0) return 0;
    const isBrokenHere = previous === line && context.simulatedBreak === line.from;
    previous = context.lineAt(isBrokenHere ? line.from : previous.from - 1, -1);
  } while (previous.text.trim() === '');

  let unclosed = 0;
  for (const word of wordsOf(previous.text, language)) {
    if (isIn(close, word)) unclosed = Math.max(0, unclosed - 1);
    if (isIn(open, word)) unclosed++;
  }
  const closes = isIn(close, wordsOf(context.textAfterPos(line.from, 1), language)[0]);
  const levels = Math.min(unclosed, 1) - Number(closes);
  return Math.max(0, context.lineIndent(previous.from, -1) + levels * context.unit);
}

export function languageSupport(language: Language): Extension {
  const closers = language.indentation.close.map((word) => word.replace(/\W/g, '\\$&')).join('|');
  const data = {
    commentTokens: { line: language.lineComment, block: language.blockComment },
    // One more letter is allowed, so that `ending` moves back in after `end` has moved out.
    ...(closers && { indentOnInput: new RegExp(`^\\s*(?:${closers})\\w?$`, 'i') }),
  };
  return [
    EditorState.languageData.of(() => [data]),
    indentService.of((context, position) => indentation(language, context, position)),
    indentOnInput(),
  ];
}
