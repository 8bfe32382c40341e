/** Opening and saving files. */
import { decodeText, largestFileFor, NotTextError } from '../../wasm_runtime/files/decode.ts';
import type { Exercise } from '../../wasm_runtime/share/content.ts';
import { detectLanguage, fact } from '../compiler/client.ts';
import { currentLanguage, exercise, fileName, input, language, source } from '../state/document.ts';
import { download } from '../state/download.ts';
import { workbenchLanguages } from '../state/kinds.ts';
import { alertUser, notice } from '../state/notices.ts';
import { showGuide, showPanel } from '../state/panels.ts';
import { importDrafts, isBackup } from './backup.ts';
import { plainContent } from './content.ts';
import { branchDraft, keepAsDraft, openNew, rememberInHistory, startingText } from './session.ts';

const INPUT_EXTENSION = '.in';
/** The other files of a test case, which are easily chosen along with its program. */
const EXPECTATION = /\.(out|err|ok|trap)$/i;
/** What yacc, Bison, lemon and books call their grammar files. */
const GRAMMAR_FILE = /\.(y|yy|ypp|lemon|bnf|ebnf|cfg)$|(^|[^a-z])grammar\.txt$/;

export function saveFile(): void {
  download(fileName(currentLanguage.value?.extension ?? '.txt'), source.value);
}

export function chooseFiles(): void {
  const chooser = document.createElement('input');
  chooser.type = 'file';
  chooser.multiple = true;
  chooser.onchange = () => openFiles([...(chooser.files ?? [])]);
  chooser.click();
}

function isInput(file: File): boolean {
  return file.name.toLowerCase().endsWith(INPUT_EXTENSION);
}

/** Each program becomes a draft, and a `.in` file becomes the input of the last. */
async function openFiles(files: File[]): Promise<void> {
  const refusals: string[] = [];
  const task = exercise.value;
  const start = startingText.value;
  for (const file of files.toSorted((a, b) => Number(isInput(a)) - Number(isInput(b)))) {
    try {
      await openFile(file);
    } catch (error) {
      const reason = error instanceof NotTextError ? error.message : 'could not be read';
      refusals.push(`${file.name} ${reason}.`);
    }
  }
  if (refusals.length > 0) alertUser(refusals.join(' '));
  else if (task && !exercise.value) offerExercise(task, start);
}

function offerExercise(task: Exercise, start: string | undefined): void {
  const run = (): void => {
    startingText.value = start;
    exercise.value = task;
    showGuide('Exercise');
  };
  notice.value = {
    kind: 'status',
    text: 'The file has opened as a draft of its own.',
    action: { label: 'Use it for the exercise', run },
  };
}

async function openFile(file: File): Promise<void> {
  if (EXPECTATION.test(file.name)) throw new NotTextError('is an expected result, not a program');
  if (await isBackup(file)) {
    notice.value = await importDrafts(file);
    return;
  }
  const text = await readText(file);
  if (isInput(file)) {
    if (input.value !== '' && input.value !== text) branchDraft(file.name);
    input.value = text;
    showPanel('Input');
    return;
  }
  const found = await languageOfFile(file.name.toLowerCase(), text);
  const content = plainContent({ language: found ?? language.value, source: text, input: '' });
  openNew(file.name.replace(/(?<=.)\.[^.]*$/, ''), content);
  keepAsDraft();
  rememberInHistory();
  if (found !== undefined || text.trim() === '') return;
  const chosen = currentLanguage.value?.name;
  notice.value = {
    kind: 'status',
    text: `${file.name} fits none of the languages, so it is read as ${chosen}.`,
  };
}

async function languageOfFile(name: string, text: string): Promise<string | undefined> {
  if (GRAMMAR_FILE.test(name)) return 'grammar';
  const extension = name.match(/\.[^.]*$/)?.[0] ?? '';
  const ofWorkbench = workbenchLanguages.find((each) => each.extension === extension);
  return ofWorkbench?.id ?? detectLanguage(text, extension);
}

async function readText(file: File): Promise<string> {
  const { sourceBytes } = await fact('limits');
  const tooLarge = new NotTextError(`is larger than the limit of ${sourceBytes / 2 ** 20} MiB`);
  if (file.size > largestFileFor(sourceBytes)) throw tooLarge;
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  if (text.length > sourceBytes) throw tooLarge;
  return text;
}

/** Files can be dropped anywhere. Listening in the capture phase keeps them from the editor. */
export function acceptDroppedFiles(): void {
  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    document.body.classList.toggle('dropping', event.type === 'dragover');
    if (event.type === 'drop') void openFiles([...event.dataTransfer.files]);
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, onDrag, { capture: true });
  }
}
