import { CircleAlert, UnfoldVertical } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { OptimiserRun } from '../../../wasm_runtime/compiler/results.ts';
import { IconButton } from '../../controls/Button.tsx';
import { EmptyState, Loading } from '../../controls/EmptyState.tsx';
import { Message } from '../../controls/Message.tsx';
import { ListingTools, WithListingTools } from '../../listings/ListingTools.tsx';
import { Picker } from '../common/Picker.tsx';
import { columnsOf } from '../common/spans.ts';
import { formatCount } from '../common/text.ts';
import { routineAtHighlight, useFollowedRoutine } from '../common/use-followed-routine.ts';
import { DiffView } from './DiffView.tsx';
import { bytesAt, stagesAround } from './pass-rows.ts';
import { state, update } from './state.ts';
import { useDiff } from './use-diff.ts';

const nowhere = { start: -1, end: -1 };
const GROWTH = ' It grows because -O2 aims at speed, and copies code to save calls.';

interface PassDetailProps {
  answer: { revision: number };
  run: OptimiserRun;
  pass: number;
}

/** What one pass is for, and what it did to one function. */
export function PassDetail({ answer, run, pass }: PassDetailProps): VNode {
  const { functions, passes } = run;
  const origins = useMemo(() => columnsOf(functions.map(({ origin }) => origin ?? nowhere)), [run]);
  const changed = useMemo(
    () =>
      new Set(
        (pass < 0 ? passes : [passes[pass]]).flatMap(({ changedFunctions }) => changedFunctions),
      ),
    [run, pass],
  );
  const choose = (index: number): void => update({ function: functions[index].name });
  const hovered = useFollowedRoutine('Optimiser', answer, origins, choose);
  const [atOpening] = useState(() => routineAtHighlight(origins));
  const candidates = [
    hovered,
    functions.findIndex(({ name }) => name === state.value.function),
    atOpening < functions.length ? atOpening : -1,
    functions.findIndex(({ name, origin }) => origin && changed.has(name)),
    functions.findIndex(({ name }) => changed.has(name)),
  ];
  const shown = candidates.find((index) => index >= 0) ?? 0;

  const stages = stagesAround(run, pass);
  const { whole } = state.value;
  const compared = useDiff(answer, functions[shown].name, stages, whole);
  const diff = compared?.diff;
  const [before, after] = stages.map((stage) => formatCount(bytesAt(run, stage)));
  const useful = passes.filter((each) => each.changed).length;
  const grows = bytesAt(run, passes.length) > run.initialBytes;
  const summary = `${useful} of the ${passes.length} change this program.${grows ? GROWTH : ''}`;

  return (
    <div class="optimiser-detail">
      <p class="optimiser-about">
        <strong>{passes[pass]?.name ?? 'All passes'}</strong>{' '}
        <span class="muted">{`${before} → ${after} bytes.`}</span>{' '}
        <Message text={passes[pass]?.description ?? summary} />
      </p>
      <WithListingTools>
        <div class="toolbar">
          <Picker
            label="Function"
            options={functions.map(({ name }) =>
              changed.has(name) ? name : `${name} (unchanged)`,
            )}
            chosen={shown}
            onChoose={choose}
          />
          {diff && (
            <span class="optimiser-tally">
              <span data-sign="added">+{formatCount(diff.added)}</span>{' '}
              <span data-sign="removed">−{formatCount(diff.removed)}</span>
              {compared.after.text === '' && <span class="muted"> The function is gone.</span>}
            </span>
          )}
          <span class="spacer" />
          <IconButton
            icon={UnfoldVertical}
            label="Show the whole function"
            aria-pressed={whole}
            onClick={() => update({ whole: !whole })}
          />
          <ListingTools />
        </div>
        {!compared && <Loading />}
        {compared && !diff && (
          <EmptyState icon={CircleAlert} title="The changes could not be worked out" />
        )}
        {diff?.skipped.length === 0 && <EmptyState title="An earlier pass removed this function" />}
        {compared && diff && diff.skipped.length > 0 && (
          <DiffView key={compared.subject} compared={compared} diff={diff} />
        )}
      </WithListingTools>
    </div>
  );
}
