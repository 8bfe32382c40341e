/** How each edition of Crux spells what they all have. */

import type { Features } from '../procedural/model.ts';

export interface CruxEdition {
  /** A name and its type, as in a list of parameters. */
  typed(name: string, type: string): string;
  /** The word before `typed` in the declaration of a variable, with its space. */
  variable: string;
  array(name: string, element: string, length: number): string;
  heading(name: string, parameters: string, result: string | undefined): string;
  loop: 'loop' | 'while' | 'for';
  jumps: Pick<Features, 'maxBreak' | 'continue'>;
  beforeAssignment?: string;
  beforeCall?: string;
  spelling?: Record<string, string>;
}

const crux: CruxEdition = {
  typed: (name, type) => `${type} ${name}`,
  variable: '',
  array: (name, element, length) => `${element} ${name}[${length}]`,
  heading: (name, parameters, result) => `${result ?? 'void'} ${name}(${parameters})`,
  loop: 'loop',
  jumps: { maxBreak: 1, continue: true },
};

export const CRUX_EDITIONS: Record<string, CruxEdition> = {
  crux,
  'crux-2020': {
    typed: (name, type) => `${name} : ${type}`,
    variable: 'var ',
    array: (name, element, length) => `array ${name} : ${element}[${length}]`,
    heading: (name, parameters, result) => `func ${name}(${parameters}) : ${result ?? 'void'}`,
    loop: 'while',
    jumps: { maxBreak: 0 },
    beforeAssignment: 'let ',
    beforeCall: '::',
    spelling: { '&&': 'and', '||': 'or', '!': 'not ' },
  },
  'crux-2022': { ...crux, loop: 'for', jumps: { maxBreak: 1 } },
  'crux-go': {
    ...crux,
    typed: (name, type) => `${name} ${type}`,
    variable: 'var ',
    array: (name, element, length) => `var ${name} [${length}]${element}`,
    heading: (name, parameters, result) =>
      `func ${name}(${parameters})${result ? ` ${result}` : ''}`,
  },
  'crux-rust': {
    ...crux,
    typed: (name, type) => `${name}: ${type}`,
    variable: 'let ',
    array: (name, element, length) => `let ${name}: [${element}; ${length}]`,
    heading: (name, parameters, result) =>
      `fn ${name}(${parameters})${result ? ` -> ${result}` : ''}`,
    loop: 'while',
  },
};
