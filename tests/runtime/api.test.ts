import { spawnSync } from 'node:child_process';
import { compile, generate, languages, run, stage, stages } from 'glassbox';
import { expect, test } from 'vitest';

async function execute(source, options = {}, level = 2) {
  const { module } = await compile(source, { language: 'source', level });
  return run(module, options);
}

test('compiles and runs with input', async () => {
  const result = await execute('var n integer input n print "é", n * 2', { input: '21' });
  expect(result).toEqual({
    status: 'finished',
    output: 'é42',
    outputBytes: new TextEncoder().encode('é42'),
  });
});

test('lists the languages', async () => {
  expect(await languages()).toContainEqual({ id: 'crux', name: 'Crux', extension: '.crx' });
});

test('errors in a program are a result, and `strict` makes a departure one', async () => {
  const source = Buffer.from('\ufeffbegin write(-1); end', 'utf16le');
  expect(await compile(source, { language: 'simple' })).toMatchObject({
    ok: true,
    diagnostics: [{ severity: 'warning' }],
  });
  expect(await compile(source, { language: 'simple', strict: true })).toMatchObject({
    ok: false,
    diagnostics: [{ severity: 'error' }],
  });
});

test.each([
  ['division-by-zero', 'var z integer print "kept"\nprint 1 / z'],
  ['subscript-out-of-range', 'var a [3] integer print "kept"\nprint a[3]'],
  ['input-ended', 'var n integer print "kept"\ninput n'],
  ['no-value-returned', 'func f() integer { if false { return (1) }\n}\nprint "kept", f()'],
  [
    'recursion-too-deep',
    '\nfunc f(n integer) integer { return (f(n + 1) + 1) }\nprint "kept", f(0)',
  ],
])('%s names its line and keeps earlier output', async (code, source) => {
  for (const level of [0, 2]) {
    expect(await execute(source, {}, level)).toMatchObject({
      status: 'run-time-error',
      output: 'kept',
      error: { code, line: 2 },
    });
  }
});

test('runaway recursion is blamed on its routine, not on a helper that it calls', async () => {
  const source = `func helper(n integer) integer { if n = 0 { return (0) } return (helper(n - 1) + 1) }
    func runaway(n integer) integer { return (helper(20) + runaway(n + 1)) }
    print runaway(0)`;
  expect((await execute(source, {}, 0)).error).toMatchObject({
    line: 2,
    message: expect.stringContaining('`runaway`'),
  });
});

test('the time limit stops a loop, and the next run is unharmed', async () => {
  const stopped = await execute('print "kept" while true { }', { timeLimitMs: 2000 });
  expect(stopped).toMatchObject({ status: 'time-limit', output: 'kept' });
  expect(await execute('print 1')).toMatchObject({ status: 'finished', output: '1' });
});

test('the output limit cuts a flood', async () => {
  const result = await execute('while true { print "abc" }', {
    outputLimitBytes: 1_000_000,
    timeLimitMs: Infinity,
  });
  expect(result.status).toBe('output-limit');
  expect(result.output).toBe('abc'.repeat(333_334).slice(0, 1_000_000));
});

test('overlapping runs keep their own input and output', async () => {
  const { module } = await compile('var n integer input n print n', { language: 'source' });
  const inputs = Array.from({ length: 40 }, (_, index) => `${index}`);
  const results = await Promise.all(inputs.map((input) => run(module, { input })));
  expect(results.map(({ output }) => output)).toEqual(inputs);
});

test('wrong arguments are rejected by name', async () => {
  await expect(compile('')).rejects.toThrow(/must name a language/);
  await expect(compile('', { language: 'cobol' })).rejects.toThrow(/cobol/);
  await expect(compile(new Uint8Array(9), { language: 'crux' })).rejects.toThrow(/binary/);
  await expect(run(new Uint8Array(9))).rejects.toThrow(/not a valid WebAssembly module/);
  await expect(execute('print 1', { timeLimitMs: 0 })).rejects.toThrow(/timeLimitMs/);
});

test('a script that has used the API ends by itself', () => {
  const script = `import { compile, run } from 'glassbox';
    const { module } = await compile('print 7', { language: 'source' });
    console.log((await run(module)).output);`;
  const child = spawnSync(process.execPath, ['--input-type=module', '-e', script], {
    encoding: 'utf8',
    timeout: 100_000,
  });
  expect(child).toMatchObject({ status: 0, stdout: '7\n', stderr: '' });
});

test('the language auto lets the text decide, and says when nothing fits', async () => {
  const compiled = await compile('func main() { printInt(7); }', { language: 'auto' });
  expect(compiled.language).toBe('crux-go');
  expect((await run(compiled.module)).output).toBe('7');
  expect(await languages()).toContainEqual(
    expect.objectContaining({ id: 'crux-go', family: 'crux' }),
  );
  expect(await compile('Buy milk.', { language: 'auto' })).toMatchObject({
    ok: false,
    diagnostics: [{ message: expect.stringContaining('none fits') }],
  });
});

test('generate gives cases with their outputs, and stage prints a stage', async () => {
  const [{ source, input, output }] = await generate({ language: 'simple', seed: 3 });
  const { module } = await compile(source, { language: 'simple' });
  expect((await run(module, { input })).output).toBe(output);
  expect((await stages('simple')).map(({ name }) => name)).toEqual(['tokens', 'tuples']);
  expect((await stage(source, { language: 'simple', stage: 'tuples' })).text).toMatch(/\nHalt\n$/);
  await expect(stage(source, { language: 'simple', stage: 'ast' })).rejects.toThrow('no stage');
  await expect(generate({ language: 'cobol' })).rejects.toThrow('no language');
});
