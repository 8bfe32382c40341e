import { encodeLink, type LinkContent } from '../../wasm_runtime/share/link.ts';

/** An address, relative to the site, that opens a program. */
export function linkTo(content: Partial<LinkContent>) {
  const usual = { language: 'simple', source: '', input: '', strict: false, level: 0 as const };
  return `./#${encodeLink({ ...usual, panels: [], panelState: {}, ...content })}`;
}

export const writes = (value: number | string) => `begin write(${value}); end`;
