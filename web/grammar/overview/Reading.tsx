import type { ComponentChildren, VNode } from 'preact';
import { useQuery } from '../../compiler/query.ts';
import { Message } from '../../controls/Message.tsx';
import { countOf, formatCount } from '../../phases/common/text.ts';
import { SymbolName } from '../common/Symbols.tsx';
import { nonterminalsOf, terminalsOf } from '../common/symbols.ts';
import type { Rules } from '../common/use-grammar.ts';

const MOST_NAMES = 200;

const ASSOCIATIVITY = {
  left: 'to the left',
  right: 'to the right',
  nonassoc: 'never chained',
  none: '',
};

function Names({ grammar, symbols }: { grammar: Rules; symbols: number[] }): VNode {
  return (
    <span class="grammar-names">
      {symbols.slice(0, MOST_NAMES).map((symbol) => (
        <SymbolName key={symbol} grammar={grammar} symbol={symbol} />
      ))}
      {symbols.length > MOST_NAMES && `and ${formatCount(symbols.length - MOST_NAMES)} more`}
    </span>
  );
}

function Entry({ name, children }: { name: string; children: ComponentChildren }): VNode {
  return (
    <>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </>
  );
}

/** How the text was understood: its notation, and which names are what. */
export function Reading({ grammar }: { grammar: Rules }): VNode {
  const reading = useQuery('grammarVerdict')?.value.reading;
  const terminals = terminalsOf(grammar).slice(0, -1);
  const nonterminals = nonterminalsOf(grammar);
  const groups: [string, number[]][] = [
    ['Start symbol', [grammar.start]],
    ['Left-recursive', grammar.leftRecursive],
    ['Derive themselves', grammar.cyclic],
    ['Unreachable', grammar.unreachable],
    ['Unproductive', grammar.unproductive],
    [countOf(terminals.length, 'terminal'), terminals],
    [countOf(nonterminals.length, 'nonterminal'), nonterminals],
    ['Made up for EBNF', grammar.helpers],
  ];
  return (
    // biome-ignore lint/a11y: it scrolls, so the keyboard must reach it
    <div class="grammar-reading" role="group" aria-label="How it was read" tabIndex={0}>
      <h3 class="grammar-heading">How it was read</h3>
      {reading &&
        [reading.summary, ...reading.choices].map((text, index) => (
          <p key={text} class={index > 0 ? 'muted' : undefined}>
            <Message text={text} />
          </p>
        ))}
      <dl>
        {groups
          .filter(([, symbols]) => symbols.length > 0)
          .map(([name, symbols]) => (
            <Entry key={name} name={name}>
              <Names grammar={grammar} symbols={symbols} />
            </Entry>
          ))}
        {grammar.precedence.length > 0 && (
          <Entry name="Precedence, loosest first">
            {grammar.precedence.map(({ associativity, operators }, level) => (
              <p key={level}>
                <Names grammar={grammar} symbols={operators} />{' '}
                <span class="muted">{ASSOCIATIVITY[associativity]}</span>
              </p>
            ))}
          </Entry>
        )}
      </dl>
    </div>
  );
}
