// What the system must provide, by purpose.

/**
 * @typedef {object} Requirement
 * @property {string} debian The Debian 12 package.
 * @property {string} what Its name on any system.
 * @property {string} [command] Shows that it is present elsewhere. CMake looks for the libraries.
 * @property {string} [tried] The version that is known to work, to compare with `command --version`.
 * @property {string} [oldest] An older version cannot work.
 */

/** @type {Requirement[]} */
const build = [
  { debian: 'cmake', what: 'CMake', command: 'cmake', tried: '3.25', oldest: '3.25' },
  { debian: 'ninja-build', what: 'Ninja', command: 'ninja', tried: '1' },
  { debian: 'emscripten', what: 'Emscripten', command: 'emcc', tried: '3.1.6', oldest: '3.1.6' },
  { debian: 're2c', what: 're2c', command: 're2c', tried: '3', oldest: '3' },
  { debian: 'lemon', what: 'the lemon parser generator', command: 'lemon' },
  { debian: 'rapidjson-dev', what: "RapidJSON's headers" },
];

/** @type {Requirement[]} */
const test = [
  ...build,
  { debian: 'clang', what: 'Clang', command: 'clang++', tried: '14', oldest: '14' },
  { debian: 'lld', what: 'LLD', command: 'ld.lld', tried: '14' },
  { debian: 'libclang-rt-14-dev', what: "Clang's sanitizer libraries" },
  { debian: 'binaryen', what: 'Binaryen 108 as a native library' },
  { debian: 'libgmock-dev', what: 'GoogleTest with GoogleMock' },
  { debian: 'gcc', what: 'GCC', command: 'gcc', tried: '12' },
  { debian: 'wabt', what: 'WABT', command: 'wat2wasm', tried: '1.0.32' },
  { debian: 'bison', what: 'Bison', command: 'bison', tried: '3.8' },
  { debian: 'chromium', what: 'Chromium' },
];

/** @type {Requirement[]} */
const ci = [
  ...test,
  { debian: 'clang-format', what: 'clang-format', command: 'clang-format', tried: '14' },
  { debian: 'clang-tidy', what: 'clang-tidy', command: 'clang-tidy', tried: '14' },
  {
    debian: 'chromium-headless-shell',
    what: "Chromium's headless shell",
    command: 'chromium-headless-shell',
  },
  { debian: 'firefox-esr', what: 'Firefox ESR', command: 'firefox-esr' },
  { debian: 'webkit2gtk-driver', what: "WebKitGTK's WebDriver", command: 'WebKitWebDriver' },
  { debian: 'xvfb', what: 'Xvfb', command: 'xvfb-run' },
  { debian: 'xauth', what: 'xauth', command: 'xauth' },
];

/** @type {Record<string, Requirement[] | undefined>} */
export const requirements = { build, test, ci };
