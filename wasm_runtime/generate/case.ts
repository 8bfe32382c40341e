/** A generated program, with what a right compiler does. The package's API exports this type. */
export interface Case {
  source: string;
  input: string;
  /** What a valid program prints. */
  output?: string;
  /** The one error of an invalid program. */
  error?: { line: number; code: string; message: string };
}
