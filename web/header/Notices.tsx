import type { Signal } from '@preact/signals';
import { Info, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { compilerFailure } from '../compiler/client.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { askAgain, documentKind } from '../state/document.ts';
import { type Notice, notice, updateNotice } from '../state/notices.ts';

function Banner({ kind, text, action, onDone }: Notice & { onDone?: () => void }): JSX.Element {
  const Icon = kind === 'alert' ? TriangleAlert : Info;
  return (
    <div class={`notice ${kind}`} role={kind}>
      <Icon aria-hidden="true" />
      <p>{text}</p>
      {action && (
        <Button
          onClick={() => {
            onDone?.();
            action.run();
          }}
        >
          {action.label}
        </Button>
      )}
      {onDone && <IconButton icon={X} label="Dismiss" onClick={onDone} />}
    </div>
  );
}

function Dismissible({ notice }: { notice: Signal<Notice | undefined> }): JSX.Element | undefined {
  function dismiss(): void {
    notice.value = undefined;
  }
  return notice.value && <Banner key={notice.value.text} {...notice.value} onDone={dismiss} />;
}

export function Notices(): JSX.Element {
  return (
    <>
      {compilerFailure.value && (
        <Banner
          kind="alert"
          text={`The ${documentKind.value === 'program' ? 'compiler' : 'workbench'} stopped (${compilerFailure.value}). Your text is untouched.`}
          action={{ label: 'Try again', run: askAgain }}
        />
      )}
      <Dismissible notice={notice} />
      <Dismissible notice={updateNotice} />
    </>
  );
}
