import { ChevronsUpDown } from 'lucide-preact';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { OptimiserRun } from '../../../wasm_runtime/compiler/results.ts';
import { type Row, RowList } from '../common/RowList.tsx';
import { countOf, formatCount } from '../common/text.ts';
import { bytesAt, passRows, stagesAround } from './pass-rows.ts';
import { update } from './state.ts';

export function PassList({ run, chosen }: { run: OptimiserRun; chosen: number }): VNode {
  const [opened, setOpened] = useState<number[]>([]);
  const rows = passRows(run, [...opened, chosen]);
  const reveal = useMemo(
    () => ({ row: rows.findIndex(({ pass }) => pass === chosen) }),
    [chosen, run],
  );

  const choose = (pass: number): void => update({ pass: run.passes[pass]?.id ?? -1 });

  function open(index: number): void {
    const { pass, folded } = rows[index];
    if (!folded) return;
    setOpened([...opened, pass]);
    choose(pass);
  }

  function row(index: number): Row {
    const { pass, folded } = rows[index];
    if (folded) {
      const content = (
        <>
          <ChevronsUpDown aria-hidden="true" />
          {countOf(folded, 'pass', 'passes')} changed nothing
        </>
      );
      return {
        content,
        attributes: { class: 'optimiser-fold rows-note' },
        onClick: () => open(index),
      };
    }
    const [before, after] = stagesAround(run, pass).map((stage) => bytesAt(run, stage));
    const change = after - before;
    const { name, description, changed } = run.passes[pass] ?? {
      name: 'All passes',
      changed: true,
    };
    const content = (
      <>
        <span class="optimiser-order">{pass >= 0 && `${pass + 1} `}</span>
        <span class={`optimiser-name ${changed ? '' : 'muted'}`}>{name}</span>
        <span class="optimiser-change" data-sign={Math.sign(change)}>
          {` ${['−', '', '+'][Math.sign(change) + 1]}${formatCount(Math.abs(change))} B`}
        </span>
      </>
    );
    return {
      content,
      mark: pass === chosen ? 'whole' : undefined,
      attributes: { title: description, class: pass < 0 ? 'optimiser-all' : '' },
    };
  }

  const lines = (): string[] =>
    run.passes.map(({ name }, pass) => {
      const [before, after] = stagesAround(run, pass).map((stage) => bytesAt(run, stage));
      return `${pass + 1}\t${name}\t${before} → ${after} bytes`;
    });

  function rowOf(pass: number): number {
    const found = rows.findIndex((each) => each.pass === pass && !each.folded);
    if (found < 0) setOpened([...opened, pass]);
    return Math.max(0, found);
  }

  return (
    <RowList
      role="listbox"
      label="Passes"
      class="optimiser-passes"
      count={rows.length}
      row={row}
      text={{ name: 'the passes', fileEnding: '-passes.txt', version: run, lines, rowOf }}
      reveal={reveal}
      onSelect={(index) => rows[index].folded || choose(rows[index].pass)}
      onOpen={open}
    />
  );
}
