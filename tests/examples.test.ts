import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';
import { bytesAsText, diagnose, execute, LEVELS, moduleOf, summarise } from './support/execute.ts';
import { readIfPresent, repository } from './support/programs.ts';

interface Example {
  language: string;
  file: string;
  title: string;
  summary: string;
  input?: string;
}

const compiler = await loadNodeCompiler();
const folder = join(repository, 'public/examples');
const read = (file: string) => readFileSync(join(folder, file), 'utf8');
const examples: Example[] = JSON.parse(read('index.json'));

function expectation({ file }: Example, extension: string): string | undefined {
  const bytes = readIfPresent(
    join(repository, 'tests/examples', file.replace(extname(file), extension)),
  );
  return bytes && bytesAsText(bytes);
}

describe('examples', () => {
  for (const example of examples) {
    test(example.file, () => {
      const program = { language: example.language, source: read(example.file), strict: true };
      const diagnostics = diagnose(compiler, program).map((found) => `${summarise(found)}\n`);
      expect(diagnostics.join('')).toBe(expectation(example, '.diagnostics') ?? '');
      if (diagnostics.length > 0) return;
      for (const level of LEVELS) {
        const execution = execute(
          moduleOf(compiler, { level }),
          example.input && read(example.input),
        );
        const output = expectation(example, '.out');
        expect(execution).toEqual({ output, outcome: { kind: 'finished' } });
      }
    });
  }
});

test.each(compiler.languages())('$name has six examples or more, one with errors', ({ id }) => {
  const own = examples.filter(({ language }) => language === id);
  expect(own.length).toBeGreaterThanOrEqual(6);
  expect(own.filter((example) => expectation(example, '.diagnostics'))).toHaveLength(1);
});

test('the indexes list every file', () => {
  const all: Example[] = [...examples, ...JSON.parse(read('workbench.json'))];
  const listed = all.flatMap(({ file, input }) => (input ? [file, input] : [file]));
  const present = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(extname);
  expect(present.sort()).toEqual([...listed, 'index.json', 'workbench.json'].sort());
});

test('a first visit shows an example that prints without asking for input', () => {
  expect(examples[0].input).toBeUndefined();
  expect(expectation(examples[0], '.out')).toBeTruthy();
});
