import './dialogs.css';
import { Check, Copy, Download, QrCode } from 'lucide-preact';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { encode } from 'uqr';
import { lengthProblem } from '../../wasm_runtime/share/delivery.ts';
import { Button } from '../controls/Button.tsx';
import { Dialog } from '../controls/Dialog.tsx';
import { saveFile } from '../documents/files.ts';
import { currentLink, embedSnippet } from '../documents/links.ts';
import { documentNoun, exercise } from '../state/document.ts';

/** The most that the largest QR code holds. */
const QR_CHARACTERS = 2953;
/** Past this, a code is too fine to scan from across a room. */
const EASY_QR_CHARACTERS = 1000;

interface CopyFieldProps {
  label: string;
  text: string;
  isMain?: boolean;
}

function CopyField({ label, text, isMain = false }: CopyFieldProps): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState<'copied' | 'refused'>();

  function select(): void {
    field.current?.focus();
    field.current?.setSelectionRange(0, text.length, 'backward');
    field.current?.scrollTo(0, 0);
  }
  useLayoutEffect(() => {
    if (isMain) select();
  }, []);

  // Nothing is awaited before the write, or Safari would refuse it.
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
      select();
    }
  }

  return (
    <div>
      <div class="row">
        <input
          ref={field}
          class="field code"
          aria-label={label}
          readOnly
          value={text}
          onClick={select}
        />
        <Button
          variant={isMain ? 'primary' : 'plain'}
          icon={outcome === 'copied' ? Check : Copy}
          onClick={copy}
        >
          Copy {label.toLowerCase()}
        </Button>
      </div>
      <p class={`copy-status ${outcome ?? ''}`} role="status">
        {outcome === 'copied' && `${label} copied.`}
        {outcome === 'refused' &&
          'The browser refused the clipboard. The text is selected for you to copy.'}
      </p>
    </div>
  );
}

function QrPicture({ text }: { text: string }): JSX.Element {
  const { size, data } = encode(text, { ecc: 'L', border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join('')} fill="#000" />
    </svg>
  );
}

function lengthWarning(link: string): string | undefined {
  const problem = lengthProblem(link);
  if (!problem) return undefined;
  const start = `At ${link.length.toLocaleString('en')} characters, this link is ${problem}.`;
  if (link.length > QR_CHARACTERS) {
    return `${start} It is also too long for a QR code. You can share the file instead.`;
  }
  return link.length > EASY_QR_CHARACTERS ? `${start} Its QR code may be hard to scan.` : start;
}

export function Share(): JSX.Element {
  const link = useMemo(currentLink, []);
  const [showsQr, setShowsQr] = useState(false);
  const downloadButton = (
    <Button icon={Download} onClick={saveFile}>
      Download the file
    </Button>
  );
  if (!link) {
    return (
      <>
        <p class="caution" role="alert">
          This {documentNoun} is too large for a link. Share it as a file.
        </p>
        <div class="row">{downloadButton}</div>
      </>
    );
  }

  const warning = lengthWarning(link);
  return (
    <>
      <div class="stack">
        <p class="muted">
          The link itself holds the {documentNoun}, its input{exercise.value && ', the exercise'}{' '}
          and the open panels. Nothing is uploaded, and it never expires.
        </p>
        <CopyField label="Link" text={link} isMain />
        {warning && (
          <p class="caution" role="alert">
            {warning}
          </p>
        )}
        <div class="row">
          <Button
            icon={QrCode}
            disabled={link.length > QR_CHARACTERS}
            onClick={() => setShowsQr(true)}
          >
            Show QR code
          </Button>
          {downloadButton}
        </div>
      </div>
      <div class="stack divided">
        <h3>Embed in a course page</h3>
        <CopyField label="Snippet" text={embedSnippet(link)} />
      </div>
      {showsQr && (
        <Dialog title="Scan to open" class="qr-dialog" onClose={() => setShowsQr(false)}>
          <QrPicture text={link} />
        </Dialog>
      )}
    </>
  );
}
