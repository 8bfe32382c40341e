import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { expect, test } from '../playground.ts';
import { downloadBy, expectLinked, marked, openWith, sourceToken } from './helpers.ts';

test('the source, the IR and the instructions point at each other', async ({ playground }) => {
  await openWith(playground, ['IR', 'Wasm']);
  const ir = playground.region('IR');
  const wasm = playground.region('Wasm');

  await sourceToken(playground, 9, '18').click();
  await expect(marked(wasm)).toHaveText([/i64\.const 18/]);
  await expect(marked(wasm)).toBeInViewport();
  await expect(marked(ir)).toHaveText([/gcd\(12, 18\)/]);

  await sourceToken(playground, 5, '*').hover();
  await expect(marked(wasm).first()).toHaveText(/local\.get \$a/);
  await expect(marked(wasm).last()).toHaveText(/i64\.mul/);

  await sourceToken(playground, 3, '1').click();
  await wasm.getByRole('option', { name: 'i64.add' }).hover();
  await expectLinked(playground, 'calls + 1');
  await expect(marked(ir)).toHaveText([/calls := /]);

  await ir.getByRole('option', { name: /return a$/ }).click();
  await expectLinked(playground, 'return a;');
  await expect(marked(wasm).first()).toBeInViewport();
});

test('at both levels Wasm gives its size, and downloads that wabt accepts', async ({
  playground,
}, info) => {
  await openWith(playground, ['Wasm', 'IR']);
  const panel = playground.region('Wasm');
  const sizes = [];
  for (const level of ['-O0', '-O2']) {
    await playground.button(level).click();
    const text = await downloadBy(playground.button('Download .wat'));
    const binary = await downloadBy(playground.button('Download .wasm'));
    expect([text.name, binary.name]).toEqual([
      expect.stringMatching(/\.wat$/),
      expect.stringMatching(/\.wasm$/),
    ]);
    execFileSync('wat2wasm', [text.path, '-o', info.outputPath('assembled.wasm')]);
    execFileSync('wasm-validate', [binary.path]);
    const { size } = statSync(binary.path);
    await expect(panel).toContainText(`${size.toLocaleString('en')} bytes`);
    sizes.push(size);
  }
  // -O2 aims at speed, and what it inlines can outweigh what it removes.
  expect(sizes[1]).not.toBe(sizes[0]);

  await playground.write('void main() { oops(); }');
  await expect(panel).toContainText('The program has errors');
  await expect(playground.region('IR')).toContainText('The program has errors');
});

test('a long line can be scrolled to its end', async ({ playground }) => {
  await openWith(playground, ['IR'], {
    language: 'source',
    source: `print "${'a漢'.repeat(100)}"`,
  });
  const row = playground.region('IR').getByRole('option', { name: /漢/ });
  const [line, text] = [await row.boundingBox(), await row.locator('code').boundingBox()];
  expect(text!.x + text!.width).toBeLessThanOrEqual(line!.x + line!.width);
});

test('the Wasm toolbar is one row beside another panel', async ({ playground, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await openWith(playground, ['IR', 'Wasm']);
  await expect(playground.region('Wasm')).toContainText('bytes');
  const first = (await playground.button('-O0').boundingBox())!;
  const last = (await playground.button('Download .wasm').boundingBox())!;
  expect(last.y).toBeLessThan(first.y + first.height);
});
