import type { HTMLAttributes, VNode } from 'preact';

/** A cell of a RowList that has columns. */
export function Cell(props: HTMLAttributes<HTMLSpanElement>): VNode {
  // biome-ignore lint/a11y: rows are placed one by one, as a <table>'s cannot be, and the grid holds the focus
  return <span role="gridcell" {...props} />;
}
