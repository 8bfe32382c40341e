import type { Language } from '../wasm_runtime/compiler/results.ts';
import { CommandError } from './status.ts';

export function checkStage({ name: language, stages }: Language, name: string): void {
  if (stages.some((stage) => stage.name === name)) return;
  const names = stages.map((stage) => stage.name).join(', ');
  throw new CommandError(`${language} has no stage \`${name}\`; choose one of ${names}`);
}
