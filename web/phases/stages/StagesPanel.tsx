import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { Loading } from '../../controls/EmptyState.tsx';
import { Segmented } from '../../controls/Segmented.tsx';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { currentLanguage } from '../../state/document.ts';
import { panelState } from '../../state/panels.ts';
import { ListingView } from '../code/ListingView.tsx';
import { stageSyntax } from '../code/syntax.ts';
import { Unavailable } from '../common/Unavailable.tsx';
import { Agreement } from './Agreement.tsx';
import './stages.css';

const state = panelState('Stages', { stage: 'tokens' });
/** What was pasted for each stage. It outlives the panel, and is not put in links. */
const pasted = signal<Record<string, string>>({});

/** A stage as the course wants it printed, beside what the student's own compiler printed. */
export function StagesPanel(): VNode {
  const stages = currentLanguage.value?.stages ?? [];
  const stage = stages.find(({ name }) => name === state.value.stage) ?? stages.at(0);
  const latest = useQuery('stage', stage ? { name: stage.name } : null);
  if (!stage) return <Loading />;
  const answer = latest?.request.name === stage.name ? latest : undefined;
  const theirs = pasted.value[stage.name] ?? '';
  return (
    <WithListingTools>
      <div class="toolbar">
        <Segmented
          label="Stage"
          options={stages.map(({ name }) => ({ value: name, label: name }))}
          value={stage.name}
          onChange={(name) => {
            state.value = { stage: name };
          }}
        />
        <span class="muted toolbar-note" title={stage.summary}>
          {stage.exact ? "The course's exact format" : 'Our reading of the format; spacing is free'}
        </span>
        <span class="spacer" />
        <ListingTools />
      </div>
      <div class="stage-sides">
        <div class="stage-side">
          <h3>Glassbox</h3>
          {answer?.value ? (
            <ListingView
              panel="Stages"
              label={`The stage ${stage.name}`}
              fileEnding={`.${stage.name}`}
              answer={answer}
              listing={answer.value}
              syntax={stageSyntax}
            />
          ) : (
            <Unavailable answer={answer} what="this stage" />
          )}
        </div>
        <div class="stage-side">
          <h3>Your compiler</h3>
          <textarea
            class="code"
            aria-label="Your compiler's output"
            placeholder="Paste what it prints for this program, to see the first difference."
            wrap={theirs === '' ? 'soft' : 'off'}
            spellcheck={false}
            autocapitalize="off"
            autocomplete="off"
            value={theirs}
            onInput={({ currentTarget }) => {
              pasted.value = { ...pasted.value, [stage.name]: currentTarget.value };
            }}
          />
        </div>
      </div>
      <div class="stage-agreement" role="status">
        {answer?.value && theirs.trim() !== '' && (
          <Agreement answer={answer} ours={answer.value} theirs={theirs} />
        )}
      </div>
    </WithListingTools>
  );
}
