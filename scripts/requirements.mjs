// What the system must provide, by purpose.

/**
 * @typedef {object} Requirement
 * @property {string} debian The Debian 12 package.
 * @property {string} what Its name on any system.
 * @property {string} [command] Shows that it is present elsewhere. CMake looks for the libraries.
 */

/** @type {Requirement[]} */
const build = [
  { debian: 'cmake', what: 'CMake 3.25 or later', command: 'cmake' },
  { debian: 'ninja-build', what: 'Ninja', command: 'ninja' },
  { debian: 'emscripten', what: 'Emscripten 3.1.6', command: 'emcmake' },
  { debian: 're2c', what: 're2c 3', command: 're2c' },
  { debian: 'lemon', what: 'the lemon parser generator', command: 'lemon' },
  { debian: 'rapidjson-dev', what: "RapidJSON's headers" },
];

/** @type {Requirement[]} */
const test = [
  ...build,
  { debian: 'clang', what: 'Clang', command: 'clang++' },
  { debian: 'lld', what: 'the LLD linker', command: 'ld.lld' },
  { debian: 'libclang-rt-14-dev', what: "Clang's sanitizer libraries" },
  { debian: 'binaryen', what: 'Binaryen 108 as a native library' },
  { debian: 'libgmock-dev', what: 'GoogleTest with GoogleMock' },
  { debian: 'gcc', what: 'GCC', command: 'gcc' },
  { debian: 'wabt', what: 'WABT', command: 'wat2wasm' },
  { debian: 'chromium', what: 'Chromium' },
];

/** @type {Requirement[]} */
const ci = [
  ...test,
  { debian: 'clang-format', what: 'clang-format 14', command: 'clang-format' },
  { debian: 'clang-tidy', what: 'clang-tidy 14', command: 'clang-tidy' },
];

/** @type {Record<string, Requirement[] | undefined>} */
export const requirements = { build, test, ci };
