import { select } from 'd3-selection';
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity, zoomTransform } from 'd3-zoom';
import { type Box, contains, grow } from './geometry.ts';

const padding = 10;
const scales: [number, number] = [0.05, 4];
/** Text is read easily at the first of these, and will do at the second if that shows everything. */
const easyScale = 0.9;
const legibleScale = 0.75;

/** Whether a drawing fits in `room` pixels at a size that is easy to read. */
export function fitsReadably(
  bounds: Box,
  room: Pick<Box, 'width' | 'height'>,
  pageScale: number,
): boolean {
  const { width, height } = grow(bounds, padding);
  const scale = easyScale * pageScale;
  return width * scale <= room.width && height * scale <= room.height;
}

/** What part of a drawing an SVG element shows. The user drags and pinches it; code aims it. */
export class Camera {
  private readonly behaviour = zoom<SVGSVGElement, unknown>().scaleExtent(scales).clickDistance(4);

  constructor(
    private readonly svg: SVGSVGElement,
    onMove: (transform: ZoomTransform, byUser: boolean) => void,
  ) {
    this.behaviour.on('zoom', (event: D3ZoomEvent<SVGSVGElement, unknown>) =>
      onMove(event.transform, Boolean(event.sourceEvent)),
    );
    select(svg).call(this.behaviour).on('dblclick.zoom', null);
  }

  /** In the drawing's own units. */
  get view(): Box {
    const { x, y, k } = zoomTransform(this.svg);
    return {
      x: -x / k,
      y: -y / k,
      width: this.svg.clientWidth / k,
      height: this.svg.clientHeight / k,
    };
  }

  zoomBy(factor: number): void {
    this.behaviour.scaleBy(select(this.svg), factor);
  }

  /** Moves by fractions of the view. */
  pan(right: number, down: number): void {
    const { width, height } = this.view;
    this.behaviour.translateBy(select(this.svg), -right * width, -down * height);
  }

  /** Shows all of `bounds`, as large as fits. */
  fit(bounds: Box): void {
    this.aim(bounds, Math.max(scales[0], Math.min(this.scaleToFit(bounds), 1.5 * this.pageScale)));
  }

  /** Shows as much of `bounds` as can be read, and `focus` for certain. */
  frame(bounds: Box, focus: Box): void {
    const fitting = Math.min(this.scaleToFit(bounds), 1.25 * this.pageScale);
    const isLegible = fitting >= legibleScale * this.pageScale;
    this.aim(focus, isLegible ? fitting : easyScale * this.pageScale, bounds);
  }

  /** Brings `focus` into view, if it is not there, at the present scale. */
  follow(bounds: Box, focus: Box): void {
    if (!contains(this.view, focus)) this.aim(focus, zoomTransform(this.svg).k, bounds);
  }

  /** How much the page's text is enlarged, as it is for a presentation. */
  private get pageScale(): number {
    return Number.parseFloat(getComputedStyle(this.svg.parentElement ?? this.svg).fontSize) / 13;
  }

  private scaleToFit({ width, height }: Box): number {
    const { clientWidth, clientHeight } = this.svg;
    return Math.min(clientWidth / (width + 2 * padding), clientHeight / (height + 2 * padding));
  }

  /** Centres `focus`, but wastes no room on what lies outside `bounds`. */
  private aim(focus: Box, scale: number, bounds = focus): void {
    const room = grow(bounds, padding);
    const width = this.svg.clientWidth / scale;
    const height = this.svg.clientHeight / scale;
    const x = within(focus.x + (focus.width - width) / 2, width, room.x, room.width);
    const y = within(focus.y + (focus.height - height) / 2, height, room.y, room.height);
    this.behaviour.transform(select(this.svg), zoomIdentity.scale(scale).translate(-x, -y));
  }
}

/** Where a stretch of `length` starts that is near `wanted` and within a room, or centred on it. */
function within(wanted: number, length: number, roomStart: number, roomLength: number): number {
  const slack = roomLength - length;
  return slack < 0
    ? roomStart + slack / 2
    : Math.max(roomStart, Math.min(wanted, roomStart + slack));
}
