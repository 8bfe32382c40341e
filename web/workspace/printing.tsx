/** Paper gets a sheet of its own, since the editor and Output hold only what is in view. */
import './printing.css';
import { type ComponentChild, type JSX, render } from 'preact';
import { verdict } from '../compiler/verdict.ts';
import { isOutputStale, outputText } from '../console/contents.ts';
import { RunEnding } from '../console/RunEnding.tsx';
import { Message } from '../controls/Message.tsx';
import { tokensBetween } from '../editor/tokens.ts';
import { runState } from '../run/console.ts';
import { debugStreams } from '../state/debug-streams.ts';
import { currentLanguage, exercise, input, source, title } from '../state/document.ts';
import { editorView } from '../state/editor.ts';

/** The source as lines of coloured pieces. */
function colouredLines(): ComponentChild[][] {
  const text = source.value.replace(/\n$/, '');
  const editor = editorView.value?.state;
  const lines: ComponentChild[][] = [[]];
  let done = 0;
  function takeUpTo(end: number, look?: string): void {
    for (const [index, piece] of text.slice(done, end).split('\n').entries()) {
      if (index > 0) lines.push([]);
      lines.at(-1)?.push(look ? <span class={look}>{piece}</span> : piece);
    }
    done = Math.max(done, end);
  }
  for (const token of editor ? tokensBetween(editor, 0, text.length) : []) {
    takeUpTo(token.start);
    takeUpTo(token.end, `token-${token.class}`);
  }
  takeUpTo(text.length);
  return lines;
}

function Part({
  heading,
  text,
}: {
  heading: string;
  text: string | undefined;
}): JSX.Element | null {
  if (!text) return null;
  return (
    <>
      <h2>{heading}</h2>
      <pre>{text}</pre>
    </>
  );
}

function outputHeading(): string {
  if (debugStreams.value) return 'Output, up to the debugger’s step';
  return isOutputStale.value ? 'Output, from before the last edit' : 'Output';
}

function Sheet(): JSX.Element {
  const state = runState.value;
  const diagnostics = verdict.value?.value.diagnostics ?? [];
  return (
    <article class="printed">
      <h1>
        {title.value} <small>{currentLanguage.value?.name}</small>
      </h1>
      <Part heading="Task" text={exercise.value?.task} />
      <div class="printed-source code">
        {colouredLines().map((line, index) => (
          <div data-number={index + 1}>{line}</div>
        ))}
      </div>
      {diagnostics.length > 0 && <h2>Errors</h2>}
      {diagnostics.map(({ location, severity, message }) => (
        <p>
          Line {location.line}, {severity}: <Message text={message} />
        </p>
      ))}
      <Part heading="Input" text={input.value} />
      <Part heading={outputHeading()} text={outputText()} />
      {state.phase === 'ended' && <RunEnding {...state} isSilent={outputText() === ''} />}
    </article>
  );
}

export function preparePrinting(): void {
  const paper = document.body.appendChild(document.createElement('div'));
  const printing = matchMedia('print');
  const show = (isShown: boolean): void => render(isShown && <Sheet />, paper);
  addEventListener('beforeprint', () => show(true));
  addEventListener('afterprint', () => show(printing.matches));
  printing.addEventListener('change', () => show(printing.matches));
}
