/** Seeded generators of programs that keep the course rules and always end. */

import { generateBits } from './bits.ts';
import type { Original } from './c.ts';
import { cruxFeatures, writeCrux } from './crux.ts';
import type { Features, Model } from './model.ts';
import { generateModel } from './procedural.ts';
import { inputIntegers, Random } from './random.ts';
import { generateSimple } from './simple.ts';
import { sourceFeatures, writeSource } from './source.ts';
import { src3Features, writeSrc3 } from './src3.ts';
import type { Writer } from './writer.ts';

export interface Generated {
  source: string;
  input: string;
  /** Present when the program can be written in C too. */
  original?: Original;
}

type Generate = (seed: number) => Generated;

function fromModel(features: Features, write: (model: Model) => Writer, prompt = ''): Generate {
  return (seed) => {
    const model = generateModel(seed, features);
    const { text, lineOf } = write(model);
    return { source: text, input: model.input.join(' '), original: { model, lineOf, prompt } };
  };
}

function fromText(generate: (random: Random) => string): Generate {
  return (seed) => {
    const random = new Random(seed);
    return { source: generate(random), input: inputIntegers(random).join(' ') };
  };
}

/** By language id. */
export const generators: Record<string, Generate> = {
  simple: fromText(generateSimple),
  crux: fromModel(cruxFeatures, writeCrux, 'int?'),
  source: fromModel(sourceFeatures, writeSource),
  src3: fromModel(src3Features, writeSrc3),
  bits: fromText(generateBits),
};
