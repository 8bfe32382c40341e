/** How soon the command starts, and how fast it prints. */

import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { atMost, median, type Row, rounded, time } from '../measure.ts';

const MAIN = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const LINES = 1_000_000;
const PROGRAM = 'var i, n integer input n while i < n { print i, newline i = i + 1 }';
const WRITE_EACH_LINE = `for (let i = 0; i < ${LINES}; i++) fs.writeSync(1, i + '\\n')`;
const FORMAT_ONLY = `let text = '';
  for (let i = 0; i < ${LINES}; i++) {
    text += i + '\\n';
    if (text.length > 65536) { fs.writeSync(1, text); text = ''; }
  }
  fs.writeSync(1, text)`;

/** The median wall time of Node with these arguments, printing to a pipe. */
async function wallTime(options: string[], lines: number, runs: number): Promise<number> {
  const times: number[] = [];
  let output = Buffer.alloc(0);
  while (times.length < runs) {
    times.push(
      await time(() => {
        output = spawnSync(process.execPath, options, {
          input: `${lines}`,
          maxBuffer: 1 << 24,
        }).stdout;
      }),
    );
  }
  assert.equal(`${output}`.split('\n').length - 1, lines);
  return median(times);
}

export default async function measure(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'glassbox-bench-'));
  try {
    const run = [MAIN, 'run', join(folder, 'count.488')];
    writeFileSync(join(folder, 'count.488'), PROGRAM);
    const node = await wallTime(['-e', ''], 0, 9);
    const check = await wallTime([MAIN, 'check', join(folder, 'count.488')], 0, 9);
    const start = await wallTime(run, 0, 9);
    const ours = (await wallTime(run, LINES, 5)) - start;
    const formatting = (await wallTime(['-e', FORMAT_ONLY], LINES, 5)) - node;
    const unbuffered = (await wallTime(['-e', WRITE_EACH_LINE], LINES, 1)) - node;
    return [
      {
        measure: '`glassbox check`, against bare Node',
        figure: `${rounded(check / node)}× (${rounded(check)} and ${rounded(node)} ms)`,
        target: atMost(check / node, 1.5, '×'),
      },
      {
        measure: '`glassbox run`, against bare Node',
        figure: `${rounded(start / node)}× (${rounded(start)} ms)`,
      },
      {
        measure: 'Printing a million lines',
        figure: `${rounded(ours)} ms (JS: ${rounded(formatting)} to ${rounded(unbuffered)})`,
        target: { text: 'nearer the lower', met: ours / formatting < unbuffered / ours },
      },
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
