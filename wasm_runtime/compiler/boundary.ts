/** Requests to a C++ module, and its replies. The compiler and the workbench both talk this way. */

import type { GlassboxModule, GlassboxModuleOptions } from '#compiler/glassbox.mjs';

/** The core refused a request, and is still sound. After any other exception, load it again. */
export class BadRequestError extends Error {
  override name = 'BadRequestError';
}

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export async function instantiate(
  createModule: (options: GlassboxModuleOptions) => Promise<GlassboxModule>,
  binary: WebAssembly.Module | BufferSource,
): Promise<GlassboxModule> {
  const module = binary instanceof WebAssembly.Module ? binary : await WebAssembly.compile(binary);
  return new Promise((resolve, reject) => {
    createModule({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then(done).catch(reject);
        return {};
      },
    }).then(resolve, reject);
  });
}

/** A text in UTF-8, cut one byte past `limit`: that is enough for the core to refuse it. */
export function sourceBytes(text: string, limit: number): Uint8Array {
  return encoder.encode(text.slice(0, limit + 1)).subarray(0, limit + 1);
}

export function send(
  core: GlassboxModule,
  request: object,
  source: Uint8Array = new Uint8Array(),
): unknown {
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
