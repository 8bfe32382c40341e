import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Compiler } from '../../wasm_runtime/compiler/compiler.ts';
import type { Program } from '../../wasm_runtime/compiler/results.ts';

/** A program in this folder, which has a twin in C. Sizes are input, so that none can be folded. */
export interface Kernel {
  file: string;
  input: string;
  /** If the file's extension does not tell it. */
  language?: string;
}

export const KERNELS = {
  sieve: { file: 'sieve.crx', input: '60' },
  fibonacci: { file: 'fibonacci.crx', input: '38' },
  collatz: { file: 'collatz.488', input: '1000000' },
  queens: { file: 'queens.488', input: '12' },
  subsequence: { file: 'subsequence.488', input: '1000 60' },
  matrices: { file: 'matrices.src3', input: '200 30' },
  quicksort: { file: 'quicksort.src3', input: '2000000' },
  spring: { file: 'spring.bits', input: '30000000' },
  insertion: { file: 'insertion.crx', input: '20000' },
  bisect: { file: 'bisect.488', input: '100000 500000' },
  knapsack: { file: 'knapsack.src3', input: '2000 30000' },
  life: { file: 'life.488', input: '200 400' },
  paths: { file: 'paths.src3', input: '400' },
  hanoi: { file: 'hanoi.crx', input: '24' },
  mandelbrot: { file: 'mandelbrot.src3', input: '500' },
  palindromes: { file: 'palindromes.crx', input: '5000000' },
  permutations: { file: 'permutations.488', input: '10 2' },
  distance: { file: 'distance.488', input: '600 80' },
  bounce: { file: 'bounce.bits', input: '20000000', language: 'bits-2022' },
  knights: { file: 'knights.488', input: '8' },
  tictactoe: { file: 'tictactoe.488', input: '160' },
  cyclesort: { file: 'cyclesort.crx', input: '13000' },
  sudoku: { file: 'sudoku.crx', input: '40' },
  sobel: { file: 'sobel.src3', input: '220' },
  pegs: { file: 'pegs.488', input: '2' },
  carving: { file: 'carving.src3', input: '220' },
  spline: { file: 'spline.src3', input: '2700' },
  cliques: { file: 'cliques.src3', input: '210' },
  dominoes: { file: 'dominoes.488', input: '10' },
  gnomesort: { file: 'gnomesort.crx', input: '7500' },
  patience: { file: 'patience.crx', input: '550' },
  bridges: { file: 'bridges.crx', input: '3400' },
  primering: { file: 'primering.crx', input: '17' },
  stones: { file: 'stones.488', input: '650' },
  cryptarithm: { file: 'cryptarithm.488', input: '12' },
  skiing: { file: 'skiing.488', input: '300' },
  threesum: { file: 'threesum.488', input: '9500' },
  oddeven: { file: 'oddeven.src3', input: '19000' },
  conjugate: { file: 'conjugate.src3', input: '520' },
  kadane: { file: 'kadane.src3', input: '580' },
  triangles: { file: 'triangles.src3', input: '1450' },
  vanderpol: { file: 'vanderpol.bits', input: '5000000' },
  taylor: { file: 'taylor.bits', input: '2400000' },
  karatsuba: { file: 'karatsuba.crx', input: '830' },
  annealing: { file: 'annealing.src3', input: '4300000' },
  cyk: { file: 'cyk.488', input: '630' },
  collisions: { file: 'collisions.bits', input: '2200000', language: 'bits-2022' },
  erosion: { file: 'erosion.src3', input: '290' },
} satisfies Record<string, Kernel>;

/** Kernels of the same kinds that the optimiser is never tuned on, so that they show how it does in general. */
export const SET_ASIDE = {
  bubble: { file: 'bubble.crx', input: '5000' },
  matching: { file: 'matching.crx', input: '100000 100' },
  chain: { file: 'chain.488', input: '400 4' },
  maze: { file: 'maze.488', input: '200 150' },
  dijkstra: { file: 'dijkstra.src3', input: '300' },
  mergesort: { file: 'mergesort.src3', input: '500000' },
  heat: { file: 'heat.src3', input: '2000 20000' },
  powers: { file: 'powers.src3', input: '500000' },
  subsets: { file: 'subsets.488', input: '25' },
  fractions: { file: 'fractions.bits', input: '1500000' },
  median: { file: 'median.src3', input: '110' },
  midpoint: { file: 'midpoint.bits', input: '19000' },
  nussinov: { file: 'nussinov.488', input: '81' },
  perceptron: { file: 'perceptron.src3', input: '19000' },
  pollard: { file: 'pollard.crx', input: '180000' },
  quaternions: { file: 'quaternions.bits', input: '12000000' },
  simplex: { file: 'simplex.src3', input: '1500' },
  skiplist: { file: 'skiplist.488', input: '56' },
  sparsetable: { file: 'sparsetable.src3', input: '1200' },
  stoogesort: { file: 'stoogesort.crx', input: '2600' },
  trie: { file: 'trie.crx', input: '340' },
  tromino: { file: 'tromino.488', input: '1600' },
  waterjugs: { file: 'waterjugs.488', input: '42000' },
  zfunction: { file: 'zfunction.crx', input: '3300' },
} satisfies Record<string, Kernel>;

export function kernelPath(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url));
}

export function programOf(compiler: Compiler, { file, language }: Kernel): Program {
  const usual = compiler.languages().find(({ extension }) => extension === extname(file));
  const source = readFileSync(kernelPath(file), 'utf8');
  return { language: language ?? usual?.id ?? '', source, strict: true };
}

/** At -O2, or else the debug build. */
export function compileKernel(compiler: Compiler, kernel: Kernel, debug = false): Uint8Array {
  compiler.open(programOf(compiler, kernel));
  const bytes = compiler.ask('module', { level: debug ? 0 : 2, debug });
  if (!bytes) throw new Error(`${kernel.file}: ${compiler.ask('verdict').diagnostics[0]?.message}`);
  return bytes;
}
