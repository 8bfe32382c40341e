import type { JSX } from 'preact';

/** Text from the compiler, with what it puts in `backticks` set as code. */
export function Message({ text }: { text: string }): JSX.Element {
  const parts = text.split(/`(`|[^`]+)`/);
  return (
    <>
      {parts.map((part, index) =>
        index % 2 === 0 ? (
          part
        ) : (
          <code key={index} class="inline-code">
            {part}
          </code>
        ),
      )}
    </>
  );
}
