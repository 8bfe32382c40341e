import { spawnSync } from 'node:child_process';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import type { Diagnostic, Edit } from '../wasm_runtime/compiler/results.ts';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';
import {
  bytesAsText,
  diagnose,
  type Execution,
  execute,
  LEVELS,
  moduleOf,
  summarise,
} from './support/execute.ts';
import { listPrograms, programsFolder, type TestProgram } from './support/programs.ts';

const compiler = await loadNodeCompiler();
const programs = listPrograms();
const updating = process.env.GLASSBOX_UPDATE === '1';

function expectedDiagnostics({ annotations }: TestProgram, strict: boolean): string[] {
  const departure = strict ? 'error' : 'warning';
  return annotations
    .filter(({ kind }) => kind !== 'run-time error')
    .map(({ line, kind, code }) => `${line}: ${kind === 'departure' ? departure : kind}: ${code}`);
}

function checkDiagnostics(program: TestProgram, strict: boolean): void {
  const found = diagnose(compiler, { ...program, strict });
  const expected = expectedDiagnostics(program, strict);
  const messages = found.map(({ message }) => message).join('\n');
  expect(found.map(summarise).sort(), messages).toEqual(expected.sort());
  expect(compiler.ask('verdict').ok).toBe(!expected.some((line) => line.includes(': error:')));
}

function expectedOutcome({ annotations, trapLine }: TestProgram): object {
  const failure = annotations.find(({ kind }) => kind === 'run-time error');
  expect(trapLine, 'the .trap file and the comment agree').toBe(failure?.line);
  if (!failure) return { kind: 'finished' };
  return { kind: 'failed', error: { code: failure.code, line: failure.line } };
}

function rewriteExpectations(program: TestProgram, { output, outcome }: Execution): void {
  program.output = Buffer.from(output, 'latin1');
  program.trapLine = outcome.kind === 'failed' ? outcome.error.line : undefined;
  writeFileSync(`${program.stem}.out`, program.output);
  if (program.trapLine) writeFileSync(`${program.stem}.trap`, `${program.trapLine}\n`);
  else rmSync(`${program.stem}.trap`, { force: true });
}

function checkRuns(program: TestProgram): void {
  compiler.open({ ...program, strict: false });
  for (const level of LEVELS) {
    const execution = execute(moduleOf(compiler, { level }), program.input);
    if (updating && level === 0) rewriteExpectations(program, execution);
    expect(execution.outcome, `-O${level}`).toMatchObject(expectedOutcome(program));
    expect(execution.output, `-O${level}`).toBe(program.output && bytesAsText(program.output));
  }
}

function checkTextAssembles(program: TestProgram): void {
  compiler.open({ ...program, strict: false });
  for (const level of LEVELS) {
    const input = compiler.ask('wat', { level })!.text;
    const wat2wasm = spawnSync('wat2wasm', ['-', '--output=/dev/null'], { input });
    expect(wat2wasm.status, `-O${level}: ${wat2wasm.error ?? wat2wasm.stderr}`).toBe(0);
  }
}

function applyEdits(source: string, edits: Edit[]): string {
  return edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
}

/** A fix may move lines, so diagnostics are counted by code rather than matched by place. */
function checkFixes(program: TestProgram): void {
  const before = diagnose(compiler, { ...program, strict: true });
  for (const { fix, code } of before) {
    if (!fix) continue;
    const source = applyEdits(program.source, fix.edits);
    const after = diagnose(compiler, { ...program, source, strict: true });
    const count = (list: Diagnostic[]) => list.filter((other) => other.code === code).length;
    expect(count(after), `"${fix.title}" gave\n${source}`).toBeLessThan(count(before));
  }
}

describe('test programs', () => {
  for (const program of programs) {
    test(program.name, () => {
      checkDiagnostics(program, false);
      checkDiagnostics(program, true);
      checkFixes(program);
      if (!program.valid) return;
      checkRuns(program);
      checkTextAssembles(program);
    });
  }
});

test('every language has test programs, with its own extension', () => {
  const used = new Set(programs.map(({ language, path }) => `${language}${extname(path)}`));
  expect(used).toEqual(new Set(compiler.languages().map(({ id, extension }) => id + extension)));
});

test('every expected output belongs to a program that runs', () => {
  const outputs = readdirSync(programsFolder, { recursive: true, encoding: 'utf8' })
    .filter((file) => extname(file) === '.out')
    .map((file) => join(programsFolder, file));
  const wanted = programs.filter(({ valid }) => valid).map(({ stem }) => `${stem}.out`);
  expect(outputs.sort()).toEqual(wanted.sort());
});
