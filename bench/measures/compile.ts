/** Source to module, warm, beside AssemblyScript's compiler on the same program. */

import assert from 'node:assert';
import asc from 'assemblyscript/asc';
import type { OptimisationLevel } from '../../wasm_runtime/compiler/results.ts';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { InputReader } from '../../wasm_runtime/run/input.ts';
import { OutputBuffer } from '../../wasm_runtime/run/output.ts';
import { runModule } from '../../wasm_runtime/run/run.ts';
import { atLeast, median, type Row, rounded, time } from '../measure.ts';
import { medley, medleyInAssemblyScript } from '../medley.ts';

const TARGETS: [OptimisationLevel, number][] = [
  [0, 25],
  [2, 8],
];
const ROUNDS = 16;
const OURS_PER_ROUND = 10;

const compiler = await loadNodeCompiler();
const translated = medleyInAssemblyScript();

function compileOurs(level: OptimisationLevel): Uint8Array | null {
  compiler.open(medley);
  return compiler.ask('module', { level });
}

/** As little as asc can do: in memory, with its smallest runtime, and no text output. */
async function compileTheirs(level: OptimisationLevel): Promise<Uint8Array | null> {
  let module: Uint8Array | null = null;
  const flags = [
    '--optimizeLevel',
    `${level}`,
    '--shrinkLevel',
    '0',
    '--runtime',
    'stub',
    '--use',
    'abort=',
  ];
  const { error, stderr } = await asc.main(['medley.ts', '--outFile', 'medley.wasm', ...flags], {
    readFile: (name) => (name === 'medley.ts' ? translated : null),
    writeFile(_name, contents) {
      module = contents as Uint8Array;
    },
    listFiles: () => [],
  });
  assert(!error, `${stderr}`);
  return module;
}

function outputOf(bytes: Uint8Array | null): string {
  let text = '';
  const output = new OutputBuffer({
    deliver(batch) {
      text += Buffer.from(batch);
    },
  });
  const module = new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>);
  assert.equal(runModule(module, { input: new InputReader(), output }).kind, 'finished');
  return text;
}

export default async function measure(): Promise<Row[]> {
  const rows: Row[] = [];
  for (const [level, target] of TARGETS) {
    assert.equal(outputOf(compileOurs(level)), outputOf(await compileTheirs(level)));
    // They take turns, so that both meet the same load. The first half is the warm-up.
    const ours: number[] = [];
    const theirs: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      for (let turn = 0; turn < OURS_PER_ROUND; turn++)
        ours.push(await time(() => compileOurs(level)));
      theirs.push(await time(() => compileTheirs(level)));
    }
    const warm = (times: number[]): number => median(times.slice(times.length / 2));
    const ratio = warm(theirs) / warm(ours);
    rows.push({
      measure: `-O${level}, against \`asc\` ${asc.version}`,
      figure: `${rounded(ratio)}× faster (${rounded(warm(ours))} / ${rounded(warm(theirs))} ms)`,
      target: atLeast(ratio, target, '×'),
    });
  }
  return rows;
}
