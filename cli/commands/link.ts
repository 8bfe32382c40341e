import { loadNodeFrontEnd } from '../../wasm_runtime/node/compiler.ts';
import { lengthProblem } from '../../wasm_runtime/share/delivery.ts';
import { LinkTooLargeError, linkUrl } from '../../wasm_runtime/share/link.ts';
import { type ProgramOptions, readProgram, readText } from '../files.ts';
import { CommandError, Status } from '../status.ts';
import { write } from '../terminal.ts';

interface Options extends ProgramOptions {
  input?: string;
  base: string;
}

/** The program need not compile: a link may hold one with errors to find. */
export default async function link(file: string, options: Options): Promise<Status> {
  const program = readProgram(await loadNodeFrontEnd(), file, options);
  const input = options.input === undefined ? '' : readText(options.input);
  try {
    const url = linkUrl(options.base, { ...program, input, level: 0, panels: [], panelState: {} });
    write('stdout', `${url}\n`);
    const problem = lengthProblem(url);
    if (problem) write('stderr', `warning: at ${url.length} characters, this link is ${problem}\n`);
    return Status.ok;
  } catch (thrown) {
    throw thrown instanceof LinkTooLargeError ? new CommandError(thrown.message, file) : thrown;
  }
}
