import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';
import { diagnose, execute, moduleOf } from './support/execute.ts';
import { repository } from './support/programs.ts';

const compiler = await loadNodeCompiler();

/** A block tagged with the language is a program; `input` and `output` blocks after it are its. */
function programsIn(markdown: string, language: string) {
  const programs: { source: string; input?: string; output?: string }[] = [];
  for (const [, tag, text] of markdown.matchAll(/^```([\w-]+)\n(.*?)^```$/gms)) {
    if (tag === language) programs.push({ source: text });
    else if (tag === 'input' || tag === 'output') programs.at(-1)![tag] = text;
  }
  return programs;
}

describe.each(compiler.languages())('the reference for $name', ({ id, keywords, extension }) => {
  const markdown = readFileSync(join(repository, `docs/languages/${id}.md`), 'utf8');

  test('shows programs that print what it says', () => {
    const programs = programsIn(markdown, id);
    expect(programs).not.toEqual([]);
    for (const { source, input, output } of programs) {
      expect(diagnose(compiler, { language: id, source, strict: true })).toEqual([]);
      const execution = execute(moduleOf(compiler, { level: 0 }), input);
      expect(execution).toEqual({ output, outcome: { kind: 'finished' } });
    }
  });

  test('names every keyword, and the extension', () => {
    const missing = [...keywords, extension].filter((word) => !markdown.includes(`\`${word}\``));
    expect(missing).toEqual([]);
  });
});
