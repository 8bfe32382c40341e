/**
 * Answers quick questions on the page's own thread, so that a key and its panels are drawn together.
 * Chromium holds a worker's reply back until it has drawn the key, which costs the panels one or
 * two frames. Only what was quick a keystroke ago is tried here, so the editor is not held up.
 */
import type { Compiler, QueryName } from '../../wasm_runtime/compiler/compiler.ts';
import type { Program, Tokens } from '../../wasm_runtime/compiler/results.ts';
import { Forecast } from './forecast.ts';
import { wholeCompiler } from './modules.ts';
import { keyOf, type Question } from './protocol.ts';

/** What panels ask at every key. None costs more than a few times the verdict. */
const QUESTIONS: readonly string[] = [
  'verdict',
  'tokens',
  'tree',
  'grammar',
  'parserTrace',
  'symbols',
  'stage',
  'ir',
  'wat',
] satisfies QueryName[];

/** For all the questions about one revision. */
const BUDGET_MS = 20;
/** In a longer text, one new error could take recovery far past the budget. */
const LONGEST_SOURCE = 50_000;
/** A key that opens up a comment or a string can uncover any number of errors. */
const MOST_NEW_TOKENS = 40;

const forecast = new Forecast();

let compiler: Compiler | undefined;
let isRequested = false;
let open: { program: Program; tokens: Tokens; spentMs: number } | undefined;
/** In the latest answer about tokens. */
let tokenCount = 0;

const spentOn = (program: Program): number => (open?.program === program ? open.spentMs : 0);

/** Its code is fetched only now, since the first view has no use for it. */
async function load(): Promise<void> {
  isRequested = true;
  const { loadCompiler } = await import('../../wasm_runtime/compiler/compiler.ts');
  const { module, backEnd } = await wholeCompiler();
  compiler = await loadCompiler(module, backEnd);
}

/** Records what an answer cost, wherever it was made. */
export function noteCost(question: Question, about: Program, value: unknown, ms: number): void {
  if (question.name === 'tokens') tokenCount = (value as Tokens).kind.length;
  // A program with errors has no code, which says nothing of what it will cost once mended.
  if (value !== null && QUESTIONS.includes(question.name))
    forecast.note(keyOf(question), about, ms);
}

function fitsBudget(question: Question, about: Program): boolean {
  if (about.source.length > LONGEST_SOURCE) return false;
  // One key can multiply a program's code, and the verdict is the first to show it.
  if (forecast.costOf(keyOf({ name: 'verdict' }), about) > BUDGET_MS) return false;
  return spentOn(about) + forecast.costOf(keyOf(question), about) <= BUDGET_MS;
}

/** Undefined if the question is for a worker. */
export function answerInSameFrame(
  question: Question,
  about: Program,
): { value: unknown } | undefined {
  const { name, request } = question;
  if (!fitsBudget(question, about)) return undefined;
  // If it cannot load, the workers go on answering.
  if (!isRequested) load().catch(() => {});
  if (!compiler) return undefined;

  const start = performance.now();
  try {
    if (open?.program !== about) {
      compiler.open(about);
      open = { program: about, tokens: compiler.ask('tokens'), spentMs: 0 };
      if (open.tokens.kind.length > tokenCount + MOST_NEW_TOKENS) {
        open.spentMs = Number.POSITIVE_INFINITY;
        return undefined;
      }
    }
    const value =
      name === 'tokens' ? open.tokens : compiler.ask(name as QueryName, request as never);
    const ms = performance.now() - start;
    open.spentMs += ms;
    noteCost(question, about, value, ms);
    return { value };
  } catch {
    // Its memory can no longer be trusted. A worker meets the same fault, and reports it.
    compiler = undefined;
    return undefined;
  }
}
