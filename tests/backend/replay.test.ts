import fc from 'fast-check';
import { expect, test } from 'vitest';
import { execute, moduleOf } from '../support/execute.ts';
import { listPrograms } from '../support/programs.ts';
import { compiler, debug } from './support.ts';

const programs = listPrograms().filter(({ output }) => output);

test.each(compiler.languages())('every $name program does the same instrumented', ({ id }) => {
  for (const { name, source, input } of programs.filter(({ language }) => language === id)) {
    const session = debug(id, source, { input, budget: 1e9 });
    const plain = execute(moduleOf(compiler, { level: 0 }), input);
    expect(execute(moduleOf(compiler, { level: 2, debug: true }), input), name).toEqual(plain);

    const { ending, output } = session.move('end');
    expect(ending, name).toEqual(plain.outcome);
    const printed = new TextDecoder().decode(Buffer.from(plain.output, 'latin1'));
    expect(output.earlier + output.latest, name).toBe(printed);
  }
});

test('stepping back and forward again restores the same state', () => {
  const moves = fc.constantFrom('into', 'over', 'out', 'continue', 'back-over', 'reverse-continue');
  fc.assert(
    fc.property(
      fc.nat(programs.length - 1),
      fc.nat(),
      fc.array(fc.nat(30), { maxLength: 3 }),
      fc.array(moves, { maxLength: 4 }),
      (index, start, breakpoints, wandering) => {
        const { language, source, input } = programs[index];
        const session = debug(language, source, { input, budget: 100_000 });
        // A program that has no room for its variables takes no step at all.
        fc.pre(session.timeline().steps > 0);
        const here = session.seek(1 + (start % session.timeline().steps));

        expect(session.move('back').step).toBe(here.step - 1);
        expect(session.move('into')).toEqual(here);
        session.setBreakpoints(breakpoints);
        for (const move of wandering) session.move(move);
        expect(session.seek(here.step)).toEqual(here);
      },
    ),
    { seed: 1, numRuns: 400 },
  );
});
