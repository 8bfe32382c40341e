/** `npm run bench [-- NAME…]` prints the table of docs/performance.md. Progress goes to stderr. */

import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { PROGRAM_FLAGS } from '../wasm_runtime/node/engine-flags.ts';
import type { Row } from './measure.ts';

const known = readdirSync(new URL('measures/', import.meta.url))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replace(/\.ts$/, ''));

/** In a process of its own, so that no measure warms another. */
async function take(name: string): Promise<Row[]> {
  const child = fork(new URL('take.ts', import.meta.url), [name], {
    execArgv: [...process.execArgv, ...(name === 'kernels' ? PROGRAM_FLAGS : [])],
    stdio: ['ignore', 2, 2, 'ipc'],
  });
  let rows: Row[] | undefined;
  child.on('message', (message: Row[]) => {
    rows = message;
  });
  await once(child, 'close');
  if (!rows) process.exitCode = 1;
  return rows ?? [{ measure: name, figure: '**failed to run**' }];
}

function line({ measure, figure, target }: Row): string {
  const goal = target ? `${target.text}${target.met ? '' : ': **missed**'}` : '';
  return `| ${measure} | ${figure} | ${goal} |`;
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : known;
const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". Choose from: ${known.join(', ')}.`);
  process.exit(2);
}

const rows: Row[] = [];
for (const name of chosen) {
  console.error(`Measuring ${name}…`);
  rows.push(...(await take(name)));
}
console.log(
  `\n${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}.\n`,
);
console.log(['| Measure | Figure | Target |', '|---|---|---|', ...rows.map(line)].join('\n'));
