import { expect, type Playground, test } from '../playground.ts';
import { expectLinked, followOwnLink, marked, openWith, sourceToken } from './helpers.ts';

function debuggerOf(playground: Playground) {
  const panel = playground.region('Debugger');
  return {
    panel,
    status: panel.getByRole('status'),
    calls: panel.getByRole('listbox', { name: 'Call stack' }).getByRole('option'),
    variable: (name: string) => panel.getByRole('row', { name: new RegExp(`^${name}( |$)`) }),
    output: playground.output,
    press: (name: string) => playground.button(name).click(),
  };
}

const gutter = (playground: Playground) =>
  playground.page.locator('.breakpoint-gutter .cm-gutterElement');

test('stepping goes into, over, out and back, and marks what changed', async ({ playground }) => {
  await openWith(playground, ['Tokens']);
  const { status, calls, variable, output, press } = debuggerOf(playground);
  await press('Step');
  await expect(status).toContainText('line 9');
  await expect(playground.source.locator('.step-line')).toContainText('answer = gcd(12, 18);');
  await press('Step into');
  await expect(calls).toHaveText([/gcd\(a = 12, b = 18\)\s+line 3/, /main\(\)\s+line 9/]);
  await playground.page.keyboard.press('F10');
  await expect(variable('calls').locator('mark')).toHaveText('1');
  await expect(variable('a').locator('mark')).toHaveCount(0);

  await calls.last().click();
  await expect(variable('answer').getByRole('gridcell')).toHaveText(['answer', 'int', '0']);
  await press('Step out');
  await expect(variable('answer').locator('mark')).toHaveText('6');
  await press('Step over');
  await expect(output).toHaveText('6');
  await press('Step back');
  await expect(output).toHaveText('');

  await sourceToken(playground, 3, 'calls').click();
  await expect(marked(playground.region('Debugger').getByRole('treegrid'))).toContainText('calls');
  await variable('answer').hover();
  await expectLinked(playground, 'answer');
});

test('breakpoints stop the run both ways, follow edits, and go into links with the step', async ({
  playground,
}) => {
  await openWith(playground, ['Debugger']);
  const { panel, status, calls, press } = debuggerOf(playground);
  await gutter(playground).nth(4).click();
  await playground.source.press('ControlOrMeta+Home');
  await playground.source.press('Enter');
  await press('Continue');
  await expect(status).toContainText('Breakpoint on line 6');
  await press('Continue');
  await press('Continue');
  await expect(calls).toHaveCount(4);
  await press('Reverse-continue');
  await expect(calls.first()).toContainText('gcd(a = 18, b = 12)');

  await followOwnLink(playground);
  await expect(calls).toHaveCount(0);
  await panel.getByRole('button', { name: /^Resume at step \d+$/ }).click();
  await expect(calls.first()).toContainText('gcd(a = 18, b = 12)');
  await expect(status).toContainText('Breakpoint on line 6');

  await panel.getByRole('slider').press('End');
  await expect(status).toContainText('finished');
  await press('End debugging');
  await press('Show how often each line ran');
  await expect(playground.page.locator('.line-count')).toHaveText([
    '4×',
    '4×',
    '3×',
    '1×',
    '1×',
    '1×',
    '1×',
  ]);
  await playground.show('Tokens');
  await expect(playground.page.locator('.line-count')).toHaveCount(0);
});

test('arrays, strings, references and enclosing variables are shown by name', async ({
  playground,
}) => {
  const source = `Demo;
var grid: array[-1..0, 1..2] of int; var long: array[500] of int; var word: string;
Outer(var cell: int): int;
begin
  var shared: real;
  Inner(): int;
  begin
    long[300] := 7;
    return 0;
  end end Inner
  shared := 1.5; cell := 9;
  return Inner();
end end Outer
begin read word; Outer(grid[0, 2]); end end Demo`;
  await openWith(playground, ['Debugger'], {
    language: 'src3',
    source,
    input: 'hello\nrest',
    panelState: { Debugger: { breakpoints: '9' } },
  });
  const { panel, variable, press } = debuggerOf(playground);
  await expect(panel).toContainText('Start debugging');
  await press('Continue');
  await expect(variable('shared')).toContainText(/of Outer.*real.*1\.5/);
  await expect(variable('cell')).toContainText(/→ grid\[0, 2\].*9/);
  await expect(variable('word')).toContainText('"hello"');
  await expect(variable('long').locator('mark')).toHaveText('7');
  await expect(playground.page.locator('.input-unread')).toHaveText('rest');
  await variable('grid').click();
  await panel.getByRole('treegrid').press('ArrowRight');
  await expect(variable('\\[0, 1\\]…')).toContainText(/0\s+9/);
});

test('a record is read at a prompt, and opens into its fields', async ({ playground }) => {
  const source = `_main
  record #point type int : x; type int : y; endrecord;
  type record #point : b2;
  read(b2);
  write(b2);
  return;
end`;
  await openWith(playground, ['Debugger'], { language: 'bits', source });
  const { panel, variable, press } = debuggerOf(playground);
  await press('Start debugging');
  await press('Step over');
  await expect(playground.region('Output').getByRole('textbox')).toBeFocused();
  await playground.page.keyboard.type('3 4\n');
  await expect(playground.button('Step over')).toBeFocused();
  await expect(variable('b2')).toContainText('{x = 3, y = 4}');
  await panel.getByRole('treegrid').press('ArrowRight');
  await expect(variable('\\.y').getByRole('gridcell')).toHaveText(['.y', 'int', '4']);
});

test('a run-time error opens at its step, with the input that was typed', async ({
  playground,
}) => {
  await openWith(playground, ['Tokens'], {
    source: 'void main() {\n  int n;\n  n = readInt();\n  printInt(1 / (n - 5));\n}',
  });
  const { status, variable, press } = debuggerOf(playground);
  await playground.run();
  await playground.region('Output').getByRole('textbox').fill('5');
  await playground.page.keyboard.press('Enter');
  await press('Open in the debugger');
  await expect(status).toContainText('Run-time error on line 4');
  await expect(variable('n')).toContainText('5');
  await press('Step back');
  await expect(status).toContainText('Next, line 4');
});

test('an endless program can be scrubbed and stopped, and an edit ends the run', async ({
  playground,
}) => {
  await openWith(playground, ['Debugger'], {
    source: 'void main() {\n  int n;\n  loop { n = n + 1; }\n}',
  });
  const { panel, status, variable, press } = debuggerOf(playground);
  await press('Start debugging');
  await press('Continue');
  await expect(status).toContainText('may never end');
  await panel.getByRole('slider').fill('10000000');
  await expect(variable('n')).toContainText('5000000');
  await press('Continue');
  await press('End debugging');
  await press('Start debugging');
  await expect(variable('n').getByRole('gridcell').last()).toHaveText('0');
  await playground.source.press('Space');
  await expect(panel).toContainText('Start debugging');
});

test('a move of many steps marks all that changed since the previous stop', async ({
  playground,
}) => {
  const source = `int first; int same; int list[3];
void work() { first = 1; list[1] = 5; printInt(4); printInt(2); same = 0; }
void main() {
  work();
  same = 0;
  same = 0;
}`;
  await openWith(playground, ['Debugger'], { source });
  const { panel, status, variable, output, press } = debuggerOf(playground);
  await press('Start debugging');
  await press('Step over');
  await expect(variable('first').locator('mark')).toHaveText('1');
  await expect(variable('list').locator('mark')).toHaveText('5');
  await expect(variable('same').locator('mark')).toHaveCount(0);
  await expect(output.locator('mark')).toHaveText('42');
  await press('Step over');
  await expect(status).toContainText('line 6');
  await expect(panel.locator('mark')).toHaveCount(0);
});

test('Stop ends a debug run', async ({ playground }) => {
  await openWith(playground, ['Tokens'], { source: 'void main() { printInt(readInt()); }' });
  const { panel, press } = debuggerOf(playground);
  await press('Step');
  await expect(panel).toContainText('0 / 1+');
  await press('Stop');
  await expect(panel).toContainText('Start debugging');
  await expect(playground.button('Stop')).toBeDisabled();
});

test('a union shows its live member, and the others when it is opened', async ({ playground }) => {
  const source = `_main
  union #amount type int : pieces; type real : weight; endunion
  record #order type int : tagvalue; type #amount : amount; endrecord
  type #order : b2;
  b2.tagvalue <--- 2;
  b2.amount.weight <--- 2.00;
  return;
end`;
  await openWith(playground, ['Debugger'], { language: 'bits-2022', source });
  const { panel, variable, press } = debuggerOf(playground);
  await press('Start debugging');
  await press('Step over');
  await press('Step over');
  await expect(variable('b2')).toContainText('{tagvalue = 2, amount.weight = 2.0}');
  await panel.getByRole('treegrid').press('ArrowRight');
  await expect(variable('\\.amount\\.pieces')).toContainText('4611686018427387904 (not live)');
});

test('the debugger follows recursion 100,000 deep', async ({ playground }) => {
  const source = `func sum(n integer) integer { if n = 0 { return (0) } return (n + sum(n - 1)) }
print sum(100000)`;
  await openWith(playground, ['Debugger'], { language: 'source', source });
  const { status, press } = debuggerOf(playground);
  await press('Start debugging');
  await press('Continue');
  await expect(status).toContainText('The program finished');
});
