export interface Point {
  x: number;
  y: number;
}

/** `x` and `y` are the top left corner. */
export interface Box extends Point {
  width: number;
  height: number;
}

/** Drawings are set in a 12 px monospace font, so text can be measured without being drawn. */
export const characterWidth = 7.25;
const wideCharacter =
  /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff00-\uff60\p{Emoji_Presentation}]/gu;

export function textWidth(text: string): number {
  return text.replace(wideCharacter, '..').length * characterWidth;
}

export function overlap(a: Box, b: Box): boolean {
  return (
    a.x <= b.x + b.width && b.x <= a.x + a.width && a.y <= b.y + b.height && b.y <= a.y + a.height
  );
}

export function contains(outer: Box, inner: Box): boolean {
  return (
    outer.x <= inner.x &&
    outer.y <= inner.y &&
    outer.x + outer.width >= inner.x + inner.width &&
    outer.y + outer.height >= inner.y + inner.height
  );
}

export function grow(box: Box, byX: number, byY = byX): Box {
  return {
    x: box.x - byX,
    y: box.y - byY,
    width: box.width + 2 * byX,
    height: box.height + 2 * byY,
  };
}

/** The smallest box around all of `boxes`, of which there is at least one. */
export function enclose(boxes: Box[]): Box {
  return boxes.reduce((a, b) => {
    const x = Math.min(a.x, b.x);
    const y = Math.min(a.y, b.y);
    const width = Math.max(a.x + a.width, b.x + b.width) - x;
    return { x, y, width, height: Math.max(a.y + a.height, b.y + b.height) - y };
  });
}

/** An SVG path down from a node of a tree to its child. It turns `clearance` below the node's top. */
export function branch(parent: Box, child: Box, clearance = parent.height): string {
  const from = { x: parent.x + parent.width / 2, y: parent.y + clearance };
  const to = { x: child.x + child.width / 2, y: child.y };
  const turn = Math.min(to.y - from.y, 18);
  const bend = from.y + turn / 2;
  return `M${from.x},${parent.y + parent.height}V${from.y}C${from.x},${bend} ${to.x},${bend} ${to.x},${from.y + turn}V${to.y}`;
}
