/** The types of the loaders `#compiler/*.mjs`, which Emscripten builds. */

export interface GlassboxModule {
  /** Replaced whenever memory grows, so read it afresh after each call. */
  readonly HEAPU8: Uint8Array<ArrayBuffer>;
  _malloc(size: number): number;
  _free(address: number): void;
  _glassboxAnswer(request: number, requestSize: number, source: number, sourceSize: number): number;
}

/** Give either `wasmBinary` or `instantiateWasm`: the module does not know where its bytes are. */
export interface GlassboxModuleOptions {
  wasmBinary?: BufferSource;
  instantiateWasm?(
    imports: WebAssembly.Imports,
    done: (instance: WebAssembly.Instance) => void,
  ): object;
  print?(line: string): void;
  printErr?(line: string): void;
  onAbort?(reason: unknown): void;
}

export default function createModule(options: GlassboxModuleOptions): Promise<GlassboxModule>;
