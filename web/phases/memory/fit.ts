import type { Picture } from '../../../wasm_runtime/debug/memory/picture.ts';
import type { Size } from '../common/use-size.ts';
import { type Drawing, layOut } from './layout.ts';

export const PADDING = 10;
const SCROLLBAR = 16;
/** Tried in turn. They are few, so that the picture does not change its size at every step. */
const SCALES = [1.25, 1.1, 1, 0.9];
/** A picture that is too wide shrinks as far as this, and then scrolls sideways. */
const LEGIBLE = 0.75;
/** The locals and the memory need this width to stand side by side. */
const NARROWEST = 380;

/** The largest drawing that fits, or else the smallest that reads well. `zoom` is the page's. */
export function fitDrawing(
  picture: Picture,
  size: Size,
  zoom: number,
): { drawing: Drawing; scale: number } {
  const room = size.width - SCROLLBAR;
  for (let index = 0; ; index++) {
    const wanted = SCALES[index] * zoom;
    const drawing = layOut(picture, Math.max(NARROWEST, Math.floor(room / wanted) - 2 * PADDING));
    const { width, height } = drawing.bounds;
    const widest = room / (width + 2 * PADDING);
    const fits = widest >= wanted && (height + 2 * PADDING) * wanted <= size.height;
    if (fits || index === SCALES.length - 1) {
      return { drawing, scale: Math.max(LEGIBLE, Math.min(wanted, widest)) };
    }
  }
}
