import { Download, Maximize, Minus, Plus } from 'lucide-preact';
import type { ComponentChildren, SVGAttributes, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { IconButton } from '../../controls/Button.tsx';
import { fileName } from '../../state/document.ts';
import { download } from '../../state/download.ts';
import type { Link } from '../common/use-link.ts';
import { useSize } from '../common/use-size.ts';
import { Camera } from './camera.ts';
import { exportSvg } from './export-svg.tsx';
import { type Box, contains, grow, overlap } from './geometry.ts';
import './drawing.css';

export type ItemAttributes = SVGAttributes<SVGGElement>;

export interface Picture {
  bounds: Box;
  content: ComponentChildren;
}

interface CanvasProps {
  role: 'tree' | 'listbox';
  label: string;
  /** The end of the name of an exported file: "-ast.svg". */
  fileEnding: string;
  bounds: Box;
  /** The camera starts afresh when this changes. */
  subject?: string;
  /** The item that the keyboard's cursor is on, or -1, and its place. The camera follows it. */
  cursor: number;
  focus: Box;
  link: Link;
  /** Gives the item that a key leads to, or nothing if the key has no meaning here. */
  onKey(key: string): number | undefined;
  onSelect(item: number): void;
  onDoubleClick?(item: number): void;
  /** Draws at least what lies in `view`. An export has no `item`. */
  draw(view: Box, item?: (index: number) => ItemAttributes): ComponentChildren;
  /** What an export has, if that is more than the page shows. */
  exported?(): Picture;
  /** Buttons to put before the usual ones. */
  tools?: ComponentChildren;
  /** Says what is left out of the drawing, and why. */
  notice?(view: Box): string | false;
}

const zoomStep = 1.3;
const pans: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-0.25, 0],
  ArrowRight: [0.25, 0],
  ArrowUp: [0, -0.25],
  ArrowDown: [0, 0.25],
};

/** A drawing of linked items that pans, zooms and exports. Only what is near the view exists. */
export function Canvas(props: CanvasProps): VNode {
  const { role, label, bounds, cursor, focus, link } = props;
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  const scene = useRef<SVGGElement>(null);
  const camera = useRef<Camera>(null);
  const movedByUser = useRef(false);
  const size = useSize(frame);
  const [near, setNear] = useState(focus);

  useLayoutEffect(() => {
    if (!svg.current) return;
    const made = new Camera(svg.current, (transform, byUser) => {
      scene.current?.setAttribute('transform', transform.toString());
      movedByUser.current ||= byUser;
      const { view } = made;
      const stillFits = (old: Box): boolean => contains(old, view) && old.width < 3 * view.width;
      setNear((old) => (stillFits(old) ? old : grow(view, view.width / 3, view.height / 3)));
    });
    camera.current = made;
  }, []);

  useLayoutEffect(() => {
    movedByUser.current = false;
  }, [props.subject]);
  useLayoutEffect(() => {
    if (size.height === 0) return;
    if (movedByUser.current) camera.current?.pan(0, 0);
    else camera.current?.frame(bounds, focus);
  }, [props.subject, size, bounds.width, bounds.height]);
  useLayoutEffect(() => {
    if (size.height > 0) camera.current?.follow(bounds, focus);
  }, [cursor, focus.x, focus.y]);

  function aim(move: (camera: Camera) => void): void {
    movedByUser.current = true;
    if (camera.current) move(camera.current);
  }
  const zoomIn = (): void => aim((it) => it.zoomBy(zoomStep));
  const zoomOut = (): void => aim((it) => it.zoomBy(1 / zoomStep));
  const fit = (): void => aim((it) => it.fit(bounds));
  const commands: Record<string, (() => void) | undefined> = {
    '+': zoomIn,
    '=': zoomIn,
    '-': zoomOut,
    '0': fit,
    Enter: () => link.onOpen(cursor),
  };

  function select(index: number): void {
    props.onSelect(index);
    link.onSelect(index);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const pan = event.shiftKey && pans[event.key];
    const command = pan ? () => aim((it) => it.pan(...pan)) : commands[event.key];
    const next = command ? undefined : props.onKey(event.key);
    if (!command && next === undefined) return;
    event.preventDefault();
    command?.();
    if (next !== undefined) select(next);
  }

  const item = (index: number): ItemAttributes & Record<`data-${string}`, unknown> => ({
    id: `${id}-${index}`,
    class: 'drawing-item',
    role: role === 'tree' ? 'treeitem' : 'option',
    'aria-selected': link.match.mark(index) !== undefined,
    'data-mark': link.match.mark(index),
    'data-cursor': index === cursor || undefined,
    onPointerMove: (event) => event.pointerType !== 'touch' && link.onHover(index),
    onPointerLeave: () => link.onHover(-1),
    onClick: () => select(index),
    onDblClick: () => (props.onDoubleClick ?? link.onOpen)(index),
  });

  const notice = props.notice?.(near);
  function save(): void {
    const picture = props.exported?.() ?? { bounds, content: props.draw(bounds) };
    download(fileName(props.fileEnding), exportSvg(label, picture.bounds, picture.content));
  }

  return (
    <div ref={frame} class="canvas">
      {/* biome-ignore lint/a11y: the linter knows neither a role that is a prop nor SVG's tabindex */}
      <svg
        ref={svg}
        class="drawing"
        role={role}
        tabindex={0}
        aria-label={label}
        aria-multiselectable
        aria-activedescendant={cursor >= 0 && overlap(near, focus) ? `${id}-${cursor}` : undefined}
        onKeyDown={onKeyDown}
        onPointerLeave={() => link.onHover(-1)}
      >
        <g ref={scene}>{props.draw(near, item)}</g>
      </svg>
      <div class="canvas-tools">
        {props.tools}
        <IconButton icon={Minus} label="Zoom out" onClick={zoomOut} />
        <IconButton icon={Plus} label="Zoom in" onClick={zoomIn} />
        <IconButton icon={Maximize} label="Fit to view" onClick={fit} />
        <IconButton icon={Download} label="Export SVG" onClick={save} />
      </div>
      {notice && <p class="canvas-notice">{notice}</p>}
    </div>
  );
}
