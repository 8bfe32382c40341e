import { expect, test } from '../playground.ts';
import { expectLinked, followOwnLink, marked, openWith, sourceToken } from './helpers.ts';

const source = 'begin\n  a := 1 + 2;\nend';

test('the parser steps, plays and scrubs both ways, and a link keeps its place', async ({
  playground,
}) => {
  await openWith(playground, ['Parser'], { language: 'simple', source });
  const panel = playground.region('Parser');
  const slider = panel.getByRole('slider');
  const narration = panel.getByRole('status');
  const stack = panel.getByRole('list', { name: 'Stack' }).getByRole('listitem');
  const lookahead = panel
    .getByRole('list', { name: 'Remaining input' })
    .getByRole('listitem')
    .first();

  await expect(lookahead).toHaveText('begin');
  await playground.button('Next step').click();
  await expect(narration).toContainText(/shift\s+begin/);
  await expect(stack).toHaveText(['0', /^begin\d+$/]);
  await expect(lookahead).toHaveText('a');
  await expect(panel.getByRole('list', { name: 'Items' })).toContainText('begin •');
  await expect(
    panel.getByRole('list', { name: 'Actions' }).getByRole('listitem').first(),
  ).toContainText('shift');
  await expectLinked(playground, 'begin');

  await playground.button('Speed: 1×').click();
  await playground.button('Speed: 4×').click();
  await playground.button('Play').click();
  await expect(narration).toContainText('accept');
  const whole = await panel
    .getByRole('listbox', { name: 'Parse forest' })
    .getByRole('option')
    .count();
  await playground.button('Play backwards').click();
  await expect(slider).toHaveValue('0');
  expect(
    await panel.getByRole('listbox', { name: 'Parse forest' }).getByRole('option').count(),
  ).toBeLessThan(whole);

  await sourceToken(playground, 2, ';').click();
  await playground.button("Go to the editor's cursor").click();
  await slider.press('ArrowRight');
  await expect(narration).toContainText('reduce');
  const rule = (await narration.locator('code').textContent())!;
  await expect(panel.getByRole('list', { name: 'Grammar' }).locator('[aria-current]')).toHaveText(
    rule,
  );

  const step = await slider.inputValue();
  await followOwnLink(playground);
  await expect(slider).toHaveValue(step);
  await expect(narration).toContainText(rule);
});

test('at a syntax error the parser shows what it expected and how it recovered', async ({
  playground,
}) => {
  await openWith(playground, ['Parser', 'AST'], {
    language: 'simple',
    source: 'begin\n  a := 1\n  write(a);\nend',
  });
  const panel = playground.region('Parser');
  await playground.button('Next syntax error').click();
  await expect(panel.getByRole('status')).toContainText(
    /Found .*write.* Expected .*;.*Recovery put in ;/,
  );
  await expect(panel.getByTitle('Made up by error recovery')).toHaveText(';');

  await sourceToken(playground, 2, '1').hover();
  await expect(marked(panel).first()).toHaveText('1');
});

test('playing pauses when the editor is entered', async ({ playground }) => {
  await openWith(playground, ['Parser'], {
    language: 'simple',
    source: `begin ${'a := 1; '.repeat(99)}end`,
  });
  await playground.button('Play').click();
  await expect(playground.button('Pause')).toBeVisible();
  await playground.source.focus();
  await expect(playground.button('Pause')).toBeHidden();
});

test('the forest follows the text to a long program and back', async ({ playground }) => {
  await openWith(playground, ['Parser'], { language: 'simple', source });
  const forest = playground.region('Parser').getByRole('listbox', { name: 'Parse forest' });
  await expect(forest).toContainText('begin');
  await playground.write(`begin ${'long := 1 + 2;\n'.repeat(6000)} end`);
  await expect(forest).toContainText('long');
  await playground.write('begin short := 1; end');
  await expect(forest).toContainText('short');
  await expect(forest).not.toContainText('long');
});
