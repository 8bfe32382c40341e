/** Part of the package's API, so it names no type that a plain Node project lacks. */

export type RunTimeErrorCode =
  | 'division-by-zero'
  | 'subscript-out-of-range'
  | 'no-value-returned'
  | 'member-not-live'
  | 'out-of-memory'
  | 'recursion-too-deep'
  | 'input-ended'
  | 'invalid-input'
  | 'input-out-of-range'
  | 'trap';

/** Lines and columns count from 1. They are absent only when the module does not tell them. */
export interface RunTimeError {
  code: RunTimeErrorCode;
  /** Puts program text and input in `backticks`. */
  message: string;
  line?: number;
  column?: number;
}
