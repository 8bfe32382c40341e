/** The typed face of the C++ compiler. core/api/emscripten.cpp is its other side. */

import createModule, { type GlassboxModule } from '#compiler/glassbox.mjs';
import type { CompilerLimits, Explanation, Language, Program, Queries } from './results.ts';

export type QueryName = keyof Queries;
export type Answer<Name extends QueryName> = ReturnType<Queries[Name]>;

/** Holds one open program at a time. Answers are plain data that the caller owns. */
export interface Compiler {
  languages(): Language[];
  explanations(): Explanation[];
  limits(): CompilerLimits;
  open(program: Program): void;
  ask<Name extends QueryName>(name: Name, ...request: Parameters<Queries[Name]>): Answer<Name>;
  /** The compiler's own memory, to measure. It can grow but never shrinks. */
  memory(): Uint8Array;
}

/** The core refused a request, and is still sound. After any other exception, load it again. */
export class BadRequestError extends Error {
  override name = 'BadRequestError';
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** A new instance of dist/compiler/glassbox.wasm. */
export async function loadCompiler(binary: WebAssembly.Module | BufferSource): Promise<Compiler> {
  const module = binary instanceof WebAssembly.Module ? binary : await WebAssembly.compile(binary);
  const core = await instantiate(module);
  const limits = send(core, { query: 'limits' }) as CompilerLimits;
  return {
    languages: () => send(core, { query: 'languages' }) as Language[],
    explanations: () => send(core, { query: 'explanations' }) as Explanation[],
    limits: () => ({ ...limits }),
    open({ language, source, strict }) {
      // One byte past the limit is enough for the core to refuse the program.
      const enough = limits.sourceBytes + 1;
      const bytes = encoder.encode(source.slice(0, enough)).subarray(0, enough);
      send(core, { query: 'open', language, strict }, bytes);
    },
    ask: (name, ...[request]) => send(core, { ...request, query: name }) as Answer<typeof name>,
    memory: () => core.HEAPU8,
  };
}

function instantiate(module: WebAssembly.Module): Promise<GlassboxModule> {
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then(done).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

function send(core: GlassboxModule, request: object, source = new Uint8Array()): unknown {
  const json = encoder.encode(JSON.stringify(request));
  const address = core._malloc(json.length + source.length);
  if (address === 0) throw new Error('the compiler is out of memory');
  core.HEAPU8.set(json, address);
  core.HEAPU8.set(source, address + json.length);
  const reply = core._glassboxAnswer(address, json.length, address + json.length, source.length);
  core._free(address);
  return readReply(core.HEAPU8, reply);
}

function readReply(heap: Uint8Array, address: number): unknown {
  const words = new Uint32Array(heap.buffer, address, 4);
  const [json = 0, jsonSize = 0, bytes = 0, bytesSize = 0] = words;
  const reply: unknown = JSON.parse(decoder.decode(heap.subarray(json, json + jsonSize)));
  if (isRecord(reply) && typeof reply.error === 'string') throw new BadRequestError(reply.error);
  return withAttachments(reply, heap.subarray(bytes, bytes + bytesSize));
}

/** Replaces each pointer into `bytes` by a copy of what it points at. Arrays never hold one. */
export function withAttachments(value: unknown, bytes: Uint8Array): unknown {
  if (!isRecord(value)) return value;
  if (value.$bytes) {
    const [offset, count] = value.$bytes as [number, number];
    return bytes.slice(offset, offset + count);
  }
  if (value.$text) {
    const [offset, count] = value.$text as [number, number];
    return decoder.decode(bytes.subarray(offset, offset + count));
  }
  if (value.$int32) {
    const [offset, count] = value.$int32 as [number, number];
    return new Int32Array(bytes.slice(offset, offset + count * 4).buffer);
  }
  for (const [key, member] of Object.entries(value)) value[key] = withAttachments(member, bytes);
  return value;
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The buffers of an answer's typed arrays, to move to another thread without a copy. */
export function transferablesOf(answer: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(answer)) return [answer.buffer as ArrayBuffer];
  return isRecord(answer) ? Object.values(answer).flatMap(transferablesOf) : [];
}
