import { CircleX, Scissors } from 'lucide-preact';
import type { ComponentChildren, JSX } from 'preact';
import type { Span } from '../../wasm_runtime/compiler/results.ts';
import type { RunTimeError } from '../../wasm_runtime/run/failure.ts';
import { PAGE_OUTPUT_BYTES } from '../../wasm_runtime/run/remote.ts';
import { verdict } from '../compiler/verdict.ts';
import { Message } from '../controls/Message.tsx';
import { SourceLink } from '../editor/SourceLink.tsx';
import type { RunState } from '../run/console.ts';
import { openDebugger } from '../state/debugger.ts';
import { source } from '../state/document.ts';
import { editorView } from '../state/editor.ts';
import { revealInSource } from '../state/highlight.ts';

type Ended = Extract<RunState, { phase: 'ended' }>;

function Failure({ children }: { children: ComponentChildren }): JSX.Element {
  return (
    <div class="run-ending error" role="alert">
      <CircleX aria-hidden="true" />
      <p>{children}</p>
    </div>
  );
}

/** The text of a line, without its indentation. */
function spanOfLine(number: number): Span {
  const doc = editorView.peek()?.state.doc;
  if (!doc) return { start: 0, end: 0 };
  const { to, text } = doc.line(Math.min(number, doc.lines));
  return { start: to - text.trimStart().length, end: to };
}

function RunTimeFailure({ error, program, input }: Ended & { error: RunTimeError }): JSX.Element {
  const isUnedited = program.source === source.value;
  return (
    <Failure>
      <strong>Run-time error</strong>
      {error.line !== undefined && (
        <>
          {' on '}
          {isUnedited ? (
            <SourceLink origin="Output" span={spanOfLine(error.line)}>
              line {error.line}
            </SourceLink>
          ) : (
            `line ${error.line}, before your last edit`
          )}
        </>
      )}
      : <Message text={error.message} />.{' '}
      {isUnedited && (
        <button type="button" class="link" onClick={() => openDebugger({ kind: 'failure', input })}>
          Open in the debugger
        </button>
      )}
    </Failure>
  );
}

/** Says why a run ended, unless it simply finished or was stopped. */
export function RunEnding(props: Ended & { isSilent: boolean }): JSX.Element | null {
  const { ending, isSilent } = props;
  switch (ending.kind) {
    case 'failed':
      return <RunTimeFailure {...props} error={ending.error} />;
    case 'rejected':
      return (
        <Failure>
          The program did not compile.{' '}
          <button type="button" class="link" onClick={showFirstError}>
            Go to the first error
          </button>
        </Failure>
      );
    case 'crashed':
      return (
        <Failure>
          The run broke off ({ending.message}). Your text is untouched; run it again.
        </Failure>
      );
    case 'output-limit':
      return (
        <div class="run-ending warning" role="alert">
          <Scissors aria-hidden="true" />
          <p>
            Output was cut at the limit of {PAGE_OUTPUT_BYTES / 2 ** 20} MiB, and the program was
            stopped.
          </p>
        </div>
      );
    default:
      return isSilent ? <p class="run-ending muted">The program printed nothing.</p> : null;
  }
}

function showFirstError(): void {
  const first = verdict.value?.value.diagnostics.find(({ severity }) => severity === 'error');
  if (first) revealInSource(first.location, { focus: true });
}
