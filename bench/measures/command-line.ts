/** How soon the command starts, and how fast it prints. */

import assert from 'node:assert';
import { type SpawnSyncReturns, spawnSync } from 'node:child_process';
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

/** The wall time of Node with these arguments, which must print `lines` lines to a pipe. */
async function wallTime(words: string[], lines: number, env = process.env): Promise<number> {
  let result: SpawnSyncReturns<Buffer> | undefined;
  const taken = await time(() => {
    result = spawnSync(process.execPath, words, { input: `${lines}`, maxBuffer: 1 << 24, env });
  });
  assert.equal(result?.status, 0, `${result?.stderr}`);
  assert.equal(`${result?.stdout}`.split('\n').length - 1, lines);
  return taken;
}

/** The median time of each. They take turns, so that all meet the same load. */
async function medians(rounds: number, runs: (() => Promise<number>)[]): Promise<number[]> {
  const times = runs.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, run] of runs.entries()) times[index]?.push(await run());
  }
  return times.map(median);
}

function againstNode(ours: number, node: number): string {
  return `${rounded(ours / node)}× (${rounded(ours)} / ${rounded(node)} ms)`;
}

export default async function measure(): Promise<Row[]> {
  const folder = mkdtempSync(join(tmpdir(), 'glassbox-bench-'));
  try {
    const file = join(folder, 'count.488');
    writeFileSync(file, PROGRAM);
    const { NODE_EXTRA_CA_CERTS: certificates, ...withoutCertificates } = process.env;
    const [node = 0, check = 0, start = 0, leanNode = 0, leanCheck = 0] = await medians(31, [
      () => wallTime(['-e', ''], 0),
      () => wallTime([MAIN, 'check', file], 0),
      () => wallTime([MAIN, 'run', file], 0),
      () => wallTime(['-e', ''], 0, withoutCertificates),
      () => wallTime([MAIN, 'check', file], 0, withoutCertificates),
    ]);
    const [ours = 0, formatting = 0] = await medians(5, [
      async () => (await wallTime([MAIN, 'run', file], LINES)) - start,
      async () => (await wallTime(['-e', FORMAT_ONLY], LINES)) - node,
    ]);
    const unbuffered = (await wallTime(['-e', WRITE_EACH_LINE], LINES)) - node;
    const lean = {
      measure: 'The same without extra certificates',
      figure: againstNode(leanCheck, leanNode),
    };
    return [
      {
        measure: '`check`, against bare Node',
        figure: againstNode(check, node),
        target: atMost(check / node, 1.5, '×'),
      },
      ...(certificates ? [lean] : []),
      { measure: '`run`, against bare Node', figure: againstNode(start, node) },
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
