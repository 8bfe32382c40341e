/**
 * Seeded generators of programs that keep the course rules and always end. They share nothing with
 * the compiler, so that each tests the other.
 */

import { generateBits } from './bits/program.ts';
import type { Features, Model } from './procedural/model.ts';
import { generateModel } from './procedural/program.ts';
import { Random } from './random.ts';
import { type Settings, someInput } from './settings.ts';
import { ENGLISH, generateSimple, SPANISH } from './simple.ts';
import { cruxDialect } from './writers/crux.ts';
import { CRUX_EDITIONS } from './writers/crux-editions.ts';
import { source } from './writers/source.ts';
import { source2016 } from './writers/source-2016.ts';
import { src3 } from './writers/src3.ts';
import type { Dialect, Writer } from './writers/writer.ts';

/** What it takes to write a program again in another language. */
export interface Original {
  model: Model;
  features: Features;
  /** The lines of the program as it was written in its own language. */
  lineOf: Writer['lineOf'];
  /** What its language prints before each read. */
  prompt: string;
  endsLine: boolean;
}

export interface Generated {
  source: string;
  /** An integer a line. */
  input: string;
  /** Present for the languages that are written from a model. */
  original?: Original;
}

type Generate = (seed: number, settings: Settings) => Generated;

const asLines = (numbers: bigint[]): string => numbers.map((number) => `${number}\n`).join('');

function fromModel(dialect: Dialect): Generate {
  return (seed, settings) => {
    const random = new Random(seed);
    const features = dialect.features(settings);
    const model = generateModel(random, features, settings);
    const { text, lineOf } = dialect.write(model, random, settings);
    const { prompt = '', endsLine = false } = dialect;
    const original = { model, features, lineOf, prompt, endsLine };
    return { source: text, input: asLines(model.input), original };
  };
}

function fromText<Edition>(
  generate: (random: Random, settings: Settings, edition: Edition) => string,
  edition: Edition,
): Generate {
  return (seed, settings) => {
    const random = new Random(seed);
    return {
      source: generate(random, settings, edition),
      input: asLines(someInput(random, settings)),
    };
  };
}

/** By language id. */
export const generators: Record<string, Generate> = {
  simple: fromText(generateSimple, ENGLISH),
  'simple-es': fromText(generateSimple, SPANISH),
  ...Object.fromEntries(
    Object.entries(CRUX_EDITIONS).map(([id, edition]) => [id, fromModel(cruxDialect(edition))]),
  ),
  source: fromModel(source),
  'source-2016': fromModel(source2016),
  src3: fromModel(src3),
  bits: fromText(generateBits, 2019),
  'bits-2022': fromText(generateBits, 2022),
};
