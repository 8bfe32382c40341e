import { Check, Copy } from 'lucide-preact';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { Menu, MenuItem } from '../../controls/Menu.tsx';
import { fileName } from '../../state/document.ts';
import { download } from '../../state/download.ts';
import { notice } from '../../state/notices.ts';
import { type TextTable, toCsv, toLatex, toMarkdown } from './table-text.ts';

const FORMATS = [
  { name: 'Markdown', extension: '.md', write: toMarkdown },
  { name: 'CSV', extension: '.csv', write: toCsv },
  { name: 'LaTeX', extension: '.tex', write: toLatex },
];
const CONFIRMATION_MS = 2500;

interface CopyMenuProps {
  /** Ends the name of the file that is saved if the browser refuses the clipboard: "-sets". */
  fileEnding: string;
  /** The whole table, or undefined if an edit has overtaken it. */
  table(): Promise<TextTable | undefined>;
}

export function CopyMenu({ fileEnding, table }: CopyMenuProps): VNode {
  const [copied, setCopied] = useState('');
  useEffect(() => {
    const timer = setTimeout(() => setCopied(''), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy({ name, extension, write }: (typeof FORMATS)[number]): Promise<void> {
    const text = table().then((whole) => whole && write(whole));
    // Safari refuses a write that follows an `await`, so the clipboard is given a promise.
    const blob = text.then((ready) =>
      ready ? new Blob([ready], { type: 'text/plain' }) : Promise.reject(new Error('outdated')),
    );
    blob.catch(() => {});
    try {
      await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
      setCopied(name);
    } catch {
      const ready = await text;
      if (!ready) return;
      download(fileName(fileEnding + extension), ready);
      const said = 'The browser refused the clipboard, so the table is saved as a file.';
      notice.value = { kind: 'status', text: said };
    }
  }

  return (
    <>
      <span class="muted" role="status">
        {copied && `Copied as ${copied}`}
      </span>
      <Menu
        label="Copy as"
        button={{ variant: 'quiet', icon: copied ? Check : Copy, children: 'Copy' }}
      >
        {FORMATS.map((format) => (
          <MenuItem key={format.name} label={format.name} onSelect={() => copy(format)} />
        ))}
      </Menu>
    </>
  );
}
