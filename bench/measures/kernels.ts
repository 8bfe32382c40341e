/** Generated code, with all its checks, against the same C from emcc -O2 and gcc -O2. */

import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadNodeCompiler } from '../../wasm_runtime/node/compiler.ts';
import { createImports } from '../../wasm_runtime/run/imports.ts';
import { InputReader } from '../../wasm_runtime/run/input.ts';
import { OutputBuffer } from '../../wasm_runtime/run/output.ts';
import { compileKernel, KERNELS, type Kernel, kernelPath, SET_ASIDE } from '../kernels/index.ts';
import { atMost, type Row, rounded } from '../measure.ts';

const ROUNDS = 7;
const EMCC = ['-O2', '--no-entry', '-sEXPORTED_FUNCTIONS=_kernel', '-sINITIAL_MEMORY=32MB'];

/** Runs once. The time is the processor's, which other work on the machine disturbs least. */
type Contender = () => { ms: number; printed: string };

interface Result {
  file: string;
  toEmcc: number;
  toGcc: number;
}

function inV8(bytes: Uint8Array, entry: string, text: string): Contender {
  // ../main.ts starts this process with the flags under which the command runs programs.
  const module = new WebAssembly.Module(bytes as Uint8Array<ArrayBuffer>);
  return () => {
    let printed = '';
    const output = new OutputBuffer({ deliver: (batch) => (printed += Buffer.from(batch)) });
    const memory = (): WebAssembly.Memory => exports.memory as WebAssembly.Memory;
    const glassbox = createImports({ input: new InputReader(text), output, memory });
    const { exports } = new WebAssembly.Instance(module, { glassbox });
    const before = process.cpuUsage();
    (exports[entry] as () => void)();
    const { user, system } = process.cpuUsage(before);
    output.flush();
    return { ms: (user + system) / 1000, printed };
  };
}

function withEmcc(name: string, input: string, folder: string): Contender {
  const file = join(folder, `${name}.wasm`);
  execFileSync(
    'emcc',
    [...EMCC, '-sERROR_ON_UNDEFINED_SYMBOLS=0', '-w', kernelPath(`${name}.c`), '-o', file],
    { stdio: 'pipe' },
  );
  return inV8(readFileSync(file), 'kernel', input);
}

function withGcc(name: string, input: string, folder: string): Contender {
  const file = join(folder, name);
  execFileSync('gcc', ['-O2', kernelPath(`${name}.c`), '-o', file]);
  return () => {
    const { stdout, stderr } = spawnSync(file, { input, encoding: 'utf8' });
    return { ms: Number(stderr), printed: stdout };
  };
}

/** The best time of each, taking turns. All must print the same number. */
function race(name: string, contenders: Contender[]): number[] {
  const rounds = Array.from({ length: ROUNDS }, () => contenders.map((run) => run()));
  const answers = rounds.flat().map(({ printed }) => Number(/-?[\d.]+/.exec(printed)?.[0]));
  if (answers.some((answer) => answer !== answers[0])) {
    throw new Error(`the builds of ${name} disagree: ${answers.join(', ')}`);
  }
  return contenders.map((_, index) => Math.min(...rounds.map((round) => round[index].ms)));
}

function geometricMean(values: number[]): number {
  return values.reduce((product, value) => product * value, 1) ** (1 / values.length);
}

function rowsFor(what: string, results: Result[], isJudged: boolean): Row[] {
  const toEmcc = geometricMean(results.map((result) => result.toEmcc));
  const toGcc = geometricMean(results.map((result) => result.toGcc));
  const worst = results.reduce((a, b) => (b.toEmcc > a.toEmcc ? b : a));
  return [
    {
      measure: `${results.length} ${what} kernels, against \`emcc -O2\``,
      figure: `${rounded(toEmcc)}×`,
      ...(isJudged && { target: atMost(toEmcc, 1.1, '×') }),
    },
    {
      measure: 'The slowest of them',
      figure: `${rounded(worst.toEmcc)}× (\`${worst.file}\`)`,
      ...(isJudged && { target: atMost(worst.toEmcc, 1.6, '×') }),
    },
    { measure: 'All of them, against `gcc -O2`', figure: `${rounded(toGcc)}×` },
  ];
}

export default async function measure(): Promise<Row[]> {
  const compiler = await loadNodeCompiler();
  const folder = mkdtempSync(join(tmpdir(), 'glassbox-kernels-'));
  const raceAll = (kernels: Record<string, Kernel>): Result[] =>
    Object.entries(kernels).map(([name, kernel]) => {
      const [ours, emcc, gcc] = race(name, [
        inV8(compileKernel(compiler, kernel), 'main', kernel.input),
        withEmcc(name, kernel.input, folder),
        withGcc(name, kernel.input, folder),
      ]);
      const times = [ours, emcc, gcc].map(rounded).join(' / ');
      console.error(`  ${kernel.file}: ours / emcc / gcc = ${times} ms`);
      return { file: kernel.file, toEmcc: ours / emcc, toGcc: ours / gcc };
    });
  try {
    return [
      ...rowsFor('set-aside', raceAll(SET_ASIDE), true),
      ...rowsFor('tuned', raceAll(KERNELS), false),
    ];
  } finally {
    rmSync(folder, { recursive: true });
  }
}
