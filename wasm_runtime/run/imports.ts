/** The imports that docs/modules.md describes. */

import { fail, type RunTimeErrorCode } from './failure.ts';
import { formatFixed, formatReal } from './format.ts';
import type { InputReader } from './input.ts';
import type { Output } from './output.ts';

export interface ProgramExports {
  main(): void;
  memory: WebAssembly.Memory;
  /** Only in a build with its own stack: how many recursive calls are waiting for their callees. */
  waiting_calls?: WebAssembly.Global;
}

export interface Host {
  input: InputReader;
  output: Output;
  /** The instance's memory, which does not exist yet when its imports are made. */
  memory(): WebAssembly.Memory;
}

export type ImportFunction = (...parameters: never[]) => unknown;

const FAILURE_CODES: Record<number, RunTimeErrorCode> = {
  1: 'division-by-zero',
  2: 'subscript-out-of-range',
  3: 'no-value-returned',
  4: 'out-of-memory',
  5: 'member-not-live',
  6: 'recursion-too-deep',
};

/** The members of the import module `glassbox`, for one instance. */
export function createImports({ input, output, memory }: Host): Record<string, ImportFunction> {
  let lastLine: Uint8Array = new Uint8Array();
  let view = new Uint8Array();

  function bytes(): Uint8Array {
    // Growing the memory empties every view of it.
    if (view.length === 0) view = new Uint8Array(memory().buffer);
    return view;
  }

  return {
    write_int: (value: bigint) => output.writeAscii(formatInt(value)),
    write_real: (value: number) => output.writeAscii(formatReal(value)),
    write_fixed: (value: number, decimals: number) =>
      output.writeAscii(formatFixed(value, decimals)),
    write_bool: (value: number) => output.writeAscii(value ? 'true' : 'false'),
    write_byte: (value: number) => output.writeByte(value & 0xff),
    write_text: (address: number, length: number) =>
      output.writeBytes(bytes().subarray(address, address + length)),

    read_int: (line: number, column: number) => input.readInt(line, column),
    read_real: (line: number, column: number) => input.readReal(line, column),
    read_bool: (line: number, column: number) => Number(input.readBool(line, column)),
    read_byte: (line: number, column: number) => input.readByte(line, column),
    read_line(line: number, column: number) {
      lastLine = input.readLine(line, column);
      return lastLine.length;
    },
    copy_line: (address: number) => bytes().set(lastLine, address),

    // Only a debugger makes an instrumented build call this, and it brings its own.
    pause: () => {},
    // Only an interruptible build calls this. WebKit notices that a worker has been terminated
    // when it calls into the browser, as for the time; an empty function would not do.
    poll: () => performance.now(),

    fail(reason: number, line: number, column: number, address: number, value: bigint) {
      const text = bytes().subarray(address, bytes().indexOf(0, address));
      const [real] = new Float64Array(BigInt64Array.of(value).buffer);
      const message = new TextDecoder()
        .decode(text)
        .replaceAll('{}', `${value}`)
        .replaceAll('{real}', formatReal(real));
      fail({ code: FAILURE_CODES[reason] ?? 'trap', message, line, column });
    },
  };
}

/** Engines print a number several times faster than a BigInt. */
function formatInt(value: bigint): string {
  const number = Number(value);
  return Number.isSafeInteger(number) ? `${number}` : `${value}`;
}
