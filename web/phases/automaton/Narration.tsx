import type { ComponentChildren, VNode } from 'preact';
import { label } from '../common/text.ts';
import './stepping.css';

export type Tone = 'plain' | 'accent' | 'success' | 'warning' | 'error';

interface NarrationProps {
  /** One or two words for the kind of step. */
  heading: string;
  tone?: Tone;
  children: ComponentChildren;
}

/** Says what a step did. */
export function Narration({ heading, tone = 'accent', children }: NarrationProps): VNode {
  return (
    <p class="narration" aria-live="polite">
      <span class="narration-heading" data-tone={tone}>
        {heading}
      </span>{' '}
      {children}
    </p>
  );
}

/** Text with its spaces and line ends made visible. */
export function visible(text: string, limit: number): string {
  return label(
    text
      .slice(0, 2 * limit + 2)
      .replaceAll(' ', '␣')
      .replaceAll('\t', '⇥'),
    limit,
  );
}

/** A user's text within a sentence. */
export function Quoted({ text, limit = 32 }: { text: string; limit?: number }): VNode {
  return <code class="inline-code">{text === '' ? 'ε' : visible(text, limit)}</code>;
}

const MOST_MEMBERS = 40;

/** "{1, 2, 4}" */
export function braced(members: (string | number)[]): string {
  const more = members.length > MOST_MEMBERS ? [`… ${members.length} in all`] : [];
  return `{${[...members.slice(0, MOST_MEMBERS), ...more].join(', ')}}`;
}
