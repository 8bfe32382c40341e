import type { Diagnostic } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeWorkbench } from '../../wasm_runtime/node/workbench.ts';
import {
  type Method,
  methodNames,
  type Rejection,
  type RewriteName,
} from '../../wasm_runtime/workbench/grammar.ts';
import type { Workbench } from '../../wasm_runtime/workbench/workbench.ts';
import { readText } from '../files.ts';
import { reportJson } from '../grammars/json.ts';
import { grammarOfLanguage, OpenedGrammar } from '../grammars/opened.ts';
import { methodReport, overview } from '../grammars/report.ts';
import { treeLines } from '../grammars/trees.ts';
import { printableLines, toJson } from '../messages/text.ts';
import { reportVerdict } from '../report.ts';
import { CommandError, Status } from '../status.ts';
import { write } from '../terminal.ts';

interface Options {
  lang?: string;
  parse?: string;
  parseFile?: string;
  method?: Method;
  rewrite?: RewriteName;
  compare?: string;
  sentences?: number;
  seed?: number;
  json?: boolean;
}

export default async function grammar(file: string | undefined, options: Options): Promise<Status> {
  const { lang, json } = options;
  if ((file === undefined) === (lang === undefined)) {
    throw new CommandError('give either a file or --lang');
  }
  if (options.seed !== undefined && options.sentences === undefined) {
    throw new CommandError('--seed goes with --sentences');
  }
  const text = file === undefined ? await grammarOfLanguage(lang ?? '') : readText(file);
  const workbench = await loadNodeWorkbench();
  const { ok, diagnostics, reading } = workbench.ask('grammarVerdict', text);
  if (!ok) return refuse(file ?? '--lang', text, diagnostics, options);

  const opened = new OpenedGrammar(workbench, text, reading);
  if (options.rewrite) return rewrite(opened, options.rewrite, options);
  if (options.compare !== undefined) return compare(workbench, opened, options.compare, options);
  if (options.sentences !== undefined) {
    const request = { count: options.sentences, seed: options.seed };
    const sentences = opened.ask('grammarSentences', request);
    write('stdout', json ? toJson({ sentences }) : printable(sentences));
    return Status.ok;
  }
  const sentence = options.parseFile === undefined ? options.parse : readText(options.parseFile);
  if (sentence !== undefined) return parse(opened, sentence, diagnostics, options);

  if (json) {
    write('stdout', reportJson(opened, diagnostics));
  } else {
    if (file !== undefined) reportVerdict(file, text, { ok, diagnostics });
    const { method } = options;
    write('stdout', printableLines(method ? methodReport(opened, method) : overview(opened)));
  }
  return Status.ok;
}

function printable(lines: string[]): string {
  return printableLines(lines.map((line) => `${line}\n`).join(''));
}

function refuse(file: string, text: string, diagnostics: Diagnostic[], { json }: Options): Status {
  if (json) write('stdout', toJson({ ok: false, file, diagnostics }));
  reportVerdict(file, text, { ok: false, diagnostics });
  return Status.rejected;
}

function rewrite(opened: OpenedGrammar, name: RewriteName, { json }: Options): Status {
  const rewritten = opened.ask('grammarRewrite', { rewrite: name });
  if (json) {
    write('stdout', toJson(rewritten));
    return Status.ok;
  }
  const { text, steps, remaining } = rewritten;
  const whole = text.endsWith('\n') ? text : `${text}\n`;
  // A file or a pipe gets the grammar exactly, so that it reads back.
  write('stdout', process.stdout.isTTY ? printableLines(whole.replaceAll('\r\n', '\n')) : whole);
  const left = remaining.map((each) => `still to do: ${each}`);
  write('stderr', printable([...steps.map((step) => `note: ${step}`), ...left]));
  return Status.ok;
}

function compare(
  workbench: Workbench,
  opened: OpenedGrammar,
  file: string,
  options: Options,
): Status {
  const other = readText(file);
  const comparison = opened.ask('grammarCompare', { other });
  if (comparison.verdict === 'unreadable') {
    return refuse(file, other, workbench.ask('grammarVerdict', other).diagnostics, options);
  }
  write('stdout', options.json ? toJson(comparison) : printable([comparison.summary]));
  return comparison.verdict === 'agree' ? Status.ok : Status.rejected;
}

function parse(
  opened: OpenedGrammar,
  sentence: string,
  diagnostics: Diagnostic[],
  { method, json, parseFile }: Options,
): Status {
  const refusal = method && opened.ask('grammarMethod', { method }).refusal;
  if (refusal) throw new CommandError(`${refusal} Choose another method.`);
  const parsed = opened.ask('grammarParse', { sentence, method });
  if (json) {
    write('stdout', reportJson(opened, diagnostics, parsed));
  } else if (parsed.tree) {
    const verdict = `Accepted by ${methodNames[parsed.method]}.`;
    write('stdout', printable([verdict, ...parsed.notes, '', ...treeLines(opened, parsed.tree)]));
  } else if (parsed.rejection) {
    const rejection = diagnosticOf(parsed.rejection, sentence, parsed.notes);
    reportVerdict(parseFile ?? '--parse', sentence, { ok: false, diagnostics: [rejection] });
  }
  return parsed.accepted ? Status.ok : Status.rejected;
}

function diagnosticOf(
  { start, end, message }: Rejection,
  sentence: string,
  notes: string[],
): Diagnostic {
  const lines = sentence.slice(0, start).split(/\r\n?|\n/);
  const column = [...(lines.at(-1) ?? '')].length + 1;
  return {
    severity: 'error',
    code: 'rejected',
    message,
    location: { start, end, line: lines.length, column },
    notes: notes.map((note) => ({ message: note })),
  };
}
