// The machine runs the unoptimised module and the debugger runs another build, so each checks the other.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { FastForward } from '../../wasm_runtime/debug/machine/fast-forward.ts';
import { isMarkLine, readModule } from '../../wasm_runtime/debug/machine/reader.ts';
import { Activations, Layout } from '../../wasm_runtime/debug/memory/activations.ts';
import { generators } from '../../wasm_runtime/generate/generators.ts';
import { formatReal } from '../../wasm_runtime/run/format.ts';
import { createImports } from '../../wasm_runtime/run/imports.ts';
import { InputReader } from '../../wasm_runtime/run/input.ts';
import { OutputBuffer } from '../../wasm_runtime/run/output.ts';
import { moduleOf } from '../support/execute.ts';
import { listPrograms, repository } from '../support/programs.ts';
import { compiler, entriesOf, load } from './support.ts';

const STEPS = Number(process.env.GLASSBOX_MACHINE_STEPS ?? 30);
const SEEDS = Number(process.env.GLASSBOX_MACHINE_SEEDS ?? 2);

const read = (file) => readFileSync(join(repository, 'public/examples', file), 'utf8');

// Those that fill the memory or the stack are slow to replay, and the two builds give out at different steps.
const valid = listPrograms().filter(
  (it) => it.valid && !/\/memory\/|endless-.*recursion/.test(it.name),
);

function programsIn(language) {
  const examples = JSON.parse(read('index.json'))
    .filter((example) => example.language === language && !example.file.includes('errors'))
    .map(({ file, input }) => ({ name: file, source: read(file), input: input && read(input) }));
  const generated = Array.from({ length: SEEDS }, (_, seed) => ({
    name: `seed ${seed}`,
    ...generators[language](seed, { portable: false, size: 5 }),
  }));
  const written = valid.filter((it) => it.language === language);
  return [...examples, ...generated, ...written];
}

const withoutMarks = (_, value) => (value?.text === undefined ? value : value.text);

/** A variable of the machine's, in the words that the debugger has for it. */
function valueIn(activations, { variable, local, address }) {
  if (address !== undefined) return activations.values.read(variable.type, address);
  const { kind } = activations.layout.types[variable.type];
  if (kind === 'real') return formatReal(local);
  if (kind !== 'string') return kind === 'int' ? `${local}` : `${local !== 0n}`;
  // The word at address 8 is borrowed to hold the string, which is then read like any other.
  const kept = activations.word(8);
  activations.memory.setUint32(8, Number(local), true);
  const text = activations.values.text(variable.type, 8);
  activations.memory.setUint32(8, kept, true);
  return text;
}

function plain(value) {
  return JSON.stringify(value, (key, part) =>
    key === 'changed' || key === 'firstChanged' ? undefined : withoutMarks(key, part),
  );
}

/** Compares the calls, and every variable that the innermost few can see. */
function expectAgreement(session, snapshot, layout, state) {
  const activations = new Activations(layout, state);
  const calls = activations.all.toReversed();
  const whole = calls.filter(({ routine }) => !layout.routines[routine].isPart);
  const where = `step ${snapshot.step}`;
  expect(whole.length, where).toBe(snapshot.depth);
  for (const [frame, call] of whole.slice(0, 3).entries()) {
    const { routine, location } = snapshot.stack[frame];
    expect([layout.routines[call.routine].name, call.site?.start], where).toEqual([
      routine,
      call.site && location.start,
    ]);
    const expected = session.variables(frame);
    const found = expected.map(({ declaration }) => {
      const variable = layout.variables.find(
        ({ start, kind }) => start === declaration.start && kind !== 'temporary',
      );
      const binding = activations.lookUp(variable, call);
      return `${variable.name} = ${binding && plain(valueIn(activations, binding))}`;
    });
    expect(found, where).toEqual(expected.map(({ name, value }) => `${name} = ${plain(value)}`));
  }
}

/** The memory that the engine leaves when it runs the real binary. */
function memoryAfterRealRun(input) {
  const output = new OutputBuffer({ deliver() {} });
  const host = { input: new InputReader(input), output, memory: () => program.memory };
  const program = new WebAssembly.Instance(moduleOf(compiler, { level: 0 }), {
    glassbox: createImports(host),
  }).exports;
  try {
    program.main();
  } catch (thrown) {
    if (thrown.name !== 'RunEnded') throw thrown;
  }
  return Buffer.from(program.memory.buffer);
}

const instructionsOf = (text) =>
  text.split('\n').filter((line) => !/^\s*;;/.test(line) && !isMarkLine(line));

function storageOf({ address, offset, name }) {
  if (address === undefined) return `local ${name}`;
  return offset === undefined ? `static ${address}` : `frame +${offset}`;
}

/** Each variable is drawn where Symbols says that it lives. */
function expectPlacesAsInSymbols(picture) {
  const { strings, symbols } = compiler.ask('symbols');
  for (const entry of entriesOf(picture)) {
    if (!entry.declaration || entry.name.startsWith('copy for')) continue;
    const storage = strings[symbols.storage[symbols.start.indexOf(entry.declaration.start)]];
    expect(storage.replace(' (its address)', '')).toBe(storageOf(entry));
    if (entry.offset !== undefined)
      expect(entry.address).toBe(entry.call.frame.address + entry.offset);
  }
}

describe.each(compiler.languages().map(({ id }) => id))('%s', (language) => {
  test.each(programsIn(language))('$name', { timeout: 120_000 }, ({ source, input = '' }) => {
    const { session, listing, machine, at } = load(language, source, input);
    expect(instructionsOf(listing.text)).toEqual(
      instructionsOf(compiler.ask('wat', { level: 0 }).text),
    );
    const { steps, ending } = session.timeline();
    expect(ending).toBeDefined();

    // The interpreter alone takes the first steps, and is checked after each.
    const layout = new Layout(listing, session.recording.info);
    const code = readModule(listing.text.split('\n'), listing.routines.length);
    const interpreter = new FastForward(code, new InputReader(input)).start();
    for (let step = 0; step <= Math.min(steps, STEPS); step++) {
      if (step > 0) interpreter.beginStep();
      while (!interpreter.isBetweenSteps) interpreter.execute();
      expect(interpreter.hasEnded).toBe(step === steps);
      expectAgreement(session, session.seek(step), layout, interpreter.freeze());
    }

    // The engine takes a run to its later steps, and the interpreter must go on from there.
    for (const share of [0.3, 0.6, 0.9, 1]) {
      const moment = at(Math.floor(steps * share));
      expectAgreement(session, session.seek(moment.step), layout, moment.now);
      expectPlacesAsInSymbols(machine.picture(moment));
      expect(machine.view(moment).line).toBeGreaterThan(0);
    }
    const resumed = new FastForward(code, new InputReader(input)).to(
      Math.max(steps >> 1, steps - 2000),
    );
    while (!resumed.hasEnded) {
      if (resumed.isBetweenSteps) resumed.beginStep();
      else resumed.execute();
    }
    expect(Buffer.from(resumed.freeze().memory.buffer).equals(memoryAfterRealRun(input))).toBe(
      true,
    );
  });
});
