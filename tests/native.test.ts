import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withAttachments } from '../wasm_runtime/compiler/compiler.ts';
import { loadNodeCompiler } from '../wasm_runtime/node/compiler.ts';
import { listPrograms, repository } from './support/programs.ts';

const REQUESTS = [
  { query: 'tokens' },
  { query: 'verdict' },
  { query: 'tree' },
  { query: 'symbols' },
  { query: 'ir' },
  { query: 'wat', level: 0 },
  { query: 'module', level: 0 },
  { query: 'module', level: 2 },
];

const compiler = await loadNodeCompiler();
const asText = (answer) =>
  JSON.stringify(answer, (_, value) => (ArrayBuffer.isView(value) ? value.join() : value));

test.each(compiler.languages().map(({ id }) => id))(
  'the native and Emscripten builds give the same answers for every %s program',
  { timeout: 600_000 },
  (language) => {
    const programs = listPrograms().filter((program) => program.language === language);
    const lines = execFileSync(
      join(repository, 'build/native/answer'),
      REQUESTS.map((request) => JSON.stringify(request)),
      { input: programs.map(({ path }) => path).join('\n'), encoding: 'utf8', maxBuffer: 2 ** 29 },
    ).split('\n');
    expect(lines.length).toBe(2 * programs.length * REQUESTS.length + 1);

    for (const { name, source } of programs) {
      compiler.open({ language, source, strict: false });
      for (const { query, ...request } of REQUESTS) {
        const [json, hex] = lines.splice(0, 2);
        const native = withAttachments(JSON.parse(json), Uint8Array.from(Buffer.from(hex, 'hex')));
        expect(asText(native), `${query} of ${name}`).toBe(asText(compiler.ask(query, request)));
      }
    }
  },
);
