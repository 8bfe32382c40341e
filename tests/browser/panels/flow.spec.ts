import { expect, test } from '../playground.ts';
import {
  expectLinked,
  exportedSvg,
  followOwnLink,
  marked,
  openWith,
  sourceToken,
} from './helpers.ts';

const source = `int sign(int n) {
  if n < 0 { return 0 - 1; }
  return 1;
  println();
}
void main() {
  printInt(sign(4));
}`;

test('Flow draws each routine with labelled edges and marks what is unreachable', async ({
  playground,
}) => {
  await openWith(playground, ['Flow'], { source });
  const panel = playground.region('Flow');
  const graph = panel.getByRole('listbox');
  await expect(
    graph.getByRole('group', { name: /if true to line 2, if false to line 3/ }),
  ).toContainText('n < 0');
  await expect(graph.getByRole('group', { name: /^unreachable/ })).toContainText('println()');
  expect((await exportedSvg(panel)).texts).toEqual(
    expect.arrayContaining(['entry', 'true', 'false', 'unreachable', 'exit']),
  );

  await graph.getByRole('option', { name: /n < 0/ }).click();
  const xOf = async (label: string) =>
    (await graph.getByText(label, { exact: true }).boundingBox())!.x;
  await graph.press((await xOf('false')) < (await xOf('true')) ? 'ArrowLeft' : 'ArrowRight');
  await expectLinked(playground, 'return 1;');

  await sourceToken(playground, 7, '4').click();
  await expect(marked(graph)).toContainText('printInt(sign(4))');
  await followOwnLink(playground);
  await expect(graph).toHaveAccessibleName('Control flow of main');
  await panel.getByRole('combobox', { name: 'Routine' }).selectOption({ label: 'sign' });
  await expect(graph).toHaveAccessibleName('Control flow of sign');
});
