/** What the checker knows about names: types on hover, go to definition, and completion. */
import {
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { EditorView, hoverTooltip, keymap, type Tooltip } from '@codemirror/view';
import { ask } from '../compiler/query.ts';
import { revealInSource } from '../state/highlight.ts';
import { messageElement } from './message.tsx';
import { tokenAt } from './tokens.ts';

async function describe(
  _view: EditorView,
  position: number,
  side: number,
): Promise<Tooltip | null> {
  const offset = side < 0 ? Math.max(0, position - 1) : position;
  const inspection = (await ask('inspect', { offset }))?.value;
  if (!inspection) return null;
  const { description, declaration } = inspection;
  const text = declaration ? `${description} · declared on line ${declaration.line}` : description;
  return { pos: position, above: true, create: () => ({ dom: messageElement(text, 'type-tip') }) };
}

function goToDefinition(view: EditorView, position = view.state.selection.main.head): boolean {
  const offset = tokenAt(view.state, position)?.start ?? position;
  void ask('inspect', { offset }).then((answer) => {
    const declaration = answer?.value?.declaration;
    if (declaration) revealInSource(declaration, { focus: true });
  });
  return true;
}

function onMouseDown(event: MouseEvent, view: EditorView): boolean {
  const position = event.ctrlKey || event.metaKey ? view.posAtCoords(event) : null;
  return position !== null && event.button === 0 && goToDefinition(view, position);
}

/** A name may start with a sigil, as some languages' record types do. */
const WORD = /#?[A-Za-z_]\w*$/;

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(WORD);
  if (!word && !context.explicit) return null;
  // An edit drops the question, so CodeMirror must ask afresh rather than wait for the answer.
  context.addEventListener('abort', () => {}, { onDocChange: true });
  const from = word?.from ?? context.pos;
  const [answer, tokens] = await Promise.all([ask('completions', { offset: from }), ask('tokens')]);
  if (!answer || !tokens) return null;
  const inside = context.view && tokenAt(context.view.state, context.pos)?.class;
  if (inside === 'comment' || inside === 'string') return null;
  const names = answer.value.map(({ name, kind, type }) => ({ label: name, detail: type || kind }));
  const keywords = answer.language.keywords.map((label) => ({ label, detail: 'keyword' }));
  return { from, options: [...names, ...keywords], validFor: new RegExp(`^${WORD.source}`) };
}

export const names: Extension = [
  hoverTooltip(describe, { hideOnChange: true }),
  keymap.of([
    { key: 'F12', run: (view) => goToDefinition(view) },
    { key: 'Mod-b', run: (view) => goToDefinition(view) },
  ]),
  EditorView.domEventHandlers({ mousedown: onMouseDown }),
  // Nothing is chosen until the user picks it, so Enter after `begin` or a name is a new line.
  autocompletion({ override: [complete], icons: false, selectOnOpen: false }),
];
