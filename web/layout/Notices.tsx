import { Info, TriangleAlert, X } from 'lucide-preact';
import type { JSX } from 'preact';
import { compilerFailure } from '../compiler/client.ts';
import { Button, IconButton } from '../controls/Button.tsx';
import { askAgain } from '../state/document.ts';
import { type Notice, notice } from '../state/notices.ts';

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

function dismiss(): void {
  notice.value = undefined;
}

export function Notices(): JSX.Element {
  return (
    <>
      {compilerFailure.value && (
        <Banner
          kind="alert"
          text={`The compiler stopped (${compilerFailure.value}). Your text is untouched.`}
          action={{ label: 'Try again', run: askAgain }}
        />
      )}
      {notice.value && <Banner key={notice.value.text} {...notice.value} onDone={dismiss} />}
    </>
  );
}
