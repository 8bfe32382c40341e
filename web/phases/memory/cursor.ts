import type { Box } from '../drawing/geometry.ts';

/** The item that a key leads to: left and right go in reading order, up and down by place. */
export function itemAfterKey(key: string, boxes: Box[], from: number): number | undefined {
  const last = boxes.length - 1;
  if (key === 'Home') return 0;
  if (key === 'End') return last;
  if (key === 'ArrowLeft') return Math.max(0, from - 1);
  if (key === 'ArrowRight') return Math.min(last, from + 1);
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return undefined;

  const here = boxes[from];
  let nearest = from;
  let least = Number.POSITIVE_INFINITY;
  for (const [index, box] of boxes.entries()) {
    const down = (box.y - here.y) * (key === 'ArrowDown' ? 1 : -1);
    const aside = Math.max(
      0,
      box.x - here.x - here.width / 2,
      here.x + here.width / 2 - box.x - box.width,
    );
    if (down < here.height / 2 || down + aside >= least) continue;
    nearest = index;
    least = down + aside;
  }
  return nearest;
}
