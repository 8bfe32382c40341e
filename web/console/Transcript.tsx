import type { JSX, RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { ListingFrame } from '../listings/ListingFrame.tsx';
import { rangeAt } from '../listings/ranges.ts';
import { runState } from '../run/console.ts';
import type { Block, Piece } from '../run/transcript.ts';
import { debugStreams } from '../state/debug-streams.ts';
import { isOutputStale, outputBlocks, outputText } from './contents.ts';

function drawPiece({ text, kind }: Piece): JSX.Element | string {
  if (kind === 'typed') return <kbd>{text}</kbd>;
  return kind === 'latest' ? <mark>{text}</mark> : text;
}

/** Preact skips an element that it has drawn before, so only new blocks cost anything. */
const drawnBlocks = new WeakMap<Block, JSX.Element>();

function drawBlock(block: Block): JSX.Element {
  const drawn = drawnBlocks.get(block) ?? (
    <div style={{ '--lines': block.lines || 100 }}>{block.pieces.map(drawPiece)}</div>
  );
  drawnBlocks.set(block, drawn);
  return drawn;
}

const NEAR_END_PIXELS = 40;

/** What the program has printed. It keeps its end in view until the user scrolls up. */
export function Transcript({ log }: { log: RefObject<HTMLDivElement | null> }): JSX.Element {
  const followsEnd = useRef(true);
  const blocks = outputBlocks.value;
  const { phase } = runState.value;

  useLayoutEffect(() => {
    if (phase !== 'running' && phase !== 'ended') followsEnd.current = true;
    const frame = requestAnimationFrame(() => {
      if (followsEnd.current) log.current?.scrollTo(0, log.current.scrollHeight);
    });
    return () => cancelAnimationFrame(frame);
  }, [blocks, phase]);

  // Only scrolling up lets go of the end: new output moves the end without the user's help.
  const lastTop = useRef(0);
  function onScroll(): void {
    if (!log.current) return;
    const { scrollTop, scrollHeight, clientHeight } = log.current;
    if (scrollHeight - scrollTop - clientHeight < NEAR_END_PIXELS) followsEnd.current = true;
    else if (scrollTop < lastTop.current) followsEnd.current = false;
    lastTop.current = scrollTop;
  }

  function reveal(start: number, length: number): Range | undefined {
    const range = log.current && rangeAt(log.current, start, length);
    if (!log.current || !range) return undefined;
    followsEnd.current = false;
    const { top, height } = log.current.getBoundingClientRect();
    log.current.scrollTop += range.getBoundingClientRect().top - top - height * 0.6;
    return range;
  }

  return (
    <ListingFrame
      name="Output"
      fileEnding="-output.txt"
      version={blocks}
      text={outputText}
      reveal={reveal}
    >
      <div
        ref={log}
        class={isOutputStale.value ? 'transcript code muted' : 'transcript code'}
        role="log"
        aria-live={blocks.length > 1 || debugStreams.value ? 'off' : 'polite'}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it.
        tabIndex={0}
        onScroll={onScroll}
      >
        {blocks.map(drawBlock)}
      </div>
    </ListingFrame>
  );
}
