/** The ways in which a document comes to be open: the address, an example, another language. */
import type { Example } from 'virtual:examples';
import type { Language } from '../../wasm_runtime/compiler/results.ts';
import { decodeLink, type LinkContent } from '../../wasm_runtime/share/link.ts';
import { ask, askForGrammar, loadLanguages } from '../compiler/client.ts';
import { isCurrent } from '../compiler/query.ts';
import { verdict } from '../compiler/verdict.ts';
import {
  documentKind,
  documentNoun,
  documentsOpened,
  findLanguage,
  language,
  source,
} from '../state/document.ts';
import { type DocumentKind, kindOf } from '../state/kinds.ts';
import { alertUser, notice } from '../state/notices.ts';
import { embedded } from '../state/settings.ts';
import { plainContent } from './content.ts';
import { listDrafts } from './drafts.ts';
import { examples, examplesOf } from './examples.ts';
import {
  openDraft,
  openDraftId,
  openFromHistory,
  openInstead,
  openLink,
  openNew,
  rememberInHistory,
  saveNow,
  startingText,
} from './session.ts';

export function openExample({ title, language, source, input, panels }: Example): void {
  openInstead(title, { ...plainContent({ language, source, input }), ...(panels && { panels }) });
}

/** Opens the grammar that a language's parser was generated from. */
export async function openGrammarOf({ id, name }: Language): Promise<void> {
  const opened = documentsOpened.value;
  const text = await askForGrammar(id).catch(() => undefined);
  if (documentsOpened.value !== opened) return;
  if (text === undefined) alertUser(`The grammar of ${name} could not be loaded.`);
  else
    openInstead(
      `Grammar of ${name}`,
      plainContent({ language: 'grammar', source: text, input: '' }),
    );
}

export function openBlank(id = language.value): void {
  openInstead('Untitled', plainContent({ language: id, source: '', input: '' }));
}

/** Goes to the latest draft in that family, unless the text in the editor is meant for it. */
export async function switchLanguage(family: string): Promise<void> {
  const opened = documentsOpened.value;
  const text = source.value;
  // Just after a paste, the verdict is still about the text before it.
  const answer = verdict.value && isCurrent(verdict.value) ? verdict.value : await ask('verdict');
  if (documentsOpened.value !== opened) return;
  const isOfFamily = (id = ''): boolean => findLanguage(id)?.family === family;
  const likely = answer?.value.likelyLanguage;
  if (likely && isOfFamily(likely)) language.value = likely;
  else if (source.value !== text) language.value = family;
  else
    leaveFor(
      listDrafts().find(({ content }) => isOfFamily(content.language))?.content.language ?? family,
    );
}

/** Reads the text in the editor as another edition. An untouched example gives way to that edition's. */
export function switchEdition(id: string): void {
  const isExample = examples.value.some(
    (each) => each.language === language.value && each.source === source.value,
  );
  if (isExample) leaveFor(id);
  else language.value = id;
}

function leaveFor(id: string): void {
  saveNow();
  const left = { source: source.value, wasDraft: openDraftId.value !== undefined };
  const draft = listDrafts().find(({ content }) => content.language === id);
  const example = examples.value.find((each) => each.language === id);
  if (left.source.trim() === '') openBlank(id);
  else if (draft) openDraft(draft);
  else if (example) openExample(example);
  else openBlank(id);
  if (left.wasDraft && left.source.trim() !== '') offerToBring(left.source, id);
}

/** Goes to the latest draft of that kind, or else to its first example. */
export async function switchKind(kind: DocumentKind): Promise<void> {
  if (kind === documentKind.value) return;
  const opened = documentsOpened.value;
  const [example] = kind === 'program' ? examples.value : await examplesOf(kind);
  if (documentsOpened.value !== opened) return;
  saveNow();
  const left = { source: source.value, noun: documentNoun.value, id: openDraftId.value };
  const draft = listDrafts().find(({ content }) => kindOf(content.language) === kind);
  if (draft) openDraft(draft);
  else if (example) openExample(example);
  else openBlank(kind);
  if (left.id && left.source.trim() !== '') offerToBring(left.source, language.value, left.noun);
}

function offerToBring(text: string, id: string, noun = 'program'): void {
  notice.value = {
    kind: 'status',
    text: `The ${noun} that you were writing is kept in Drafts.`,
    action: {
      label: kindOf(id) === 'program' ? 'Copy it into this language' : 'Copy it here',
      run: () => openNew('Untitled', plainContent({ language: id, source: text, input: '' })),
    },
  };
}

/** For a load, and for every later change of address. */
export async function openFromAddress(): Promise<void> {
  const link = decodeLink(location.hash);
  if (link.kind === 'none') {
    if (!openFromHistory()) keepOrResume();
  } else if (link.kind === 'problem') {
    refuseLink(link.message);
  } else if (isSurelyKnown(link.content.language) || (await isKnown(link.content.language))) {
    openLinked(link.content);
  } else {
    refuseLink(
      'This link is in a language that this version of Glassbox does not have. Reload the page while online to update.',
    );
  }
}

/** Tells that a language exists without waiting for the compiler. */
function isSurelyKnown(id: string): boolean {
  return kindOf(id) !== 'program' || examples.value.some((example) => example.language === id);
}

async function isKnown(id: string): Promise<boolean> {
  return (await loadLanguages().catch(() => [])).some((known) => known.id === id);
}

function openLinked(content: LinkContent): void {
  // A link ends in a checksum of all that it holds.
  const origin = location.hash.slice(-24);
  openLink(content, origin);
  const edited = listDrafts().find((draft) => draft.origin === origin);
  if (!edited) return;
  // A draft from an earlier release does not hold its exercise's starting text.
  const start = startingText.value;
  notice.value = {
    kind: 'status',
    text: 'You have edited this link before.',
    action: { label: 'Reopen your edits', run: () => openDraft({ ...edited, start }) },
  };
}

function refuseLink(message: string): void {
  const link = location.href;
  keepOrResume();
  // The link stays in the address bar until the next edit, so that it can open after an update.
  history.replaceState(history.state, '', link);
  alertUser(`${message} Your own work is untouched.`);
}

function keepOrResume(): void {
  if (documentsOpened.value > 0) {
    // A save that came later would rewrite the address.
    saveNow();
    rememberInHistory();
    return;
  }
  if (openFromHistory()) return;
  const [latest] = embedded ? [] : listDrafts();
  if (latest) openDraft(latest);
  else openExample(examples.value[0]);
}
