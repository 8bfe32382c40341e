import { type ComponentChildren, render } from 'preact';
import { type Box, grow } from './geometry.ts';

const strokeProperties = ['fill', 'stroke', 'stroke-width', 'stroke-dasharray'];
const textProperties = [
  'fill',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'text-anchor',
];
const margin = 16;

/**
 * A drawing as a file that stands alone. Slide programs know little CSS, so each shape carries its
 * looks as attributes; they are those of the page's present theme, background included.
 */
export function exportSvg(title: string, bounds: Box, content: ComponentChildren): string {
  const { x, y, width, height } = grow(bounds, margin);
  const stage = document.body.appendChild(document.createElement('div'));
  stage.hidden = true;
  render(
    <svg class="drawing" viewBox={`${x} ${y} ${width} ${height}`} width={width} height={height}>
      <title>{title}</title>
      <rect class="drawing-paper" x={x} y={y} width={width} height={height} />
      {content}
    </svg>,
    stage,
  );
  const styled = stage.children[0];
  const plain = styled.cloneNode(true) as Element;
  const sources = styled.querySelectorAll('*');
  plain.querySelectorAll('*').forEach((element, index) => {
    inlineLooks(sources[index], element);
  });
  plain.removeAttribute('class');
  render(null, stage);
  stage.remove();
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(plain)}\n`;
}

function inlineLooks(source: Element, target: Element): void {
  for (const name of target.getAttributeNames()) {
    if (/^(class|id|role|aria-.*|data-.*)$/.test(name)) target.removeAttribute(name);
  }
  const isText = source instanceof SVGTextContentElement;
  if (!isText && !(source instanceof SVGGeometryElement)) return;
  const style = getComputedStyle(source);
  for (const property of isText ? textProperties : strokeProperties) {
    target.setAttribute(property, style.getPropertyValue(property));
  }
}
