/** Says in words what an instruction does, and what a value on the operand stack stands for. */

import { formatReal } from '../../run/format.ts';
import { FUNCTION_END, type Instruction, type WasmValue } from './code.ts';
import type { Access, Effect } from './interpreter.ts';
import { operations, transfers } from './operations.ts';

export function textOf(value: WasmValue): string {
  return typeof value === 'number' ? formatReal(value) : `${value}`;
}

/** "adds 2 and 3, giving 5". `nameOf` tells what the program calls a place in memory. */
export function explain(effect: Effect, nameOf: (access: Access) => string | undefined): string {
  const { op, argument, index } = effect.instruction;
  const operands = effect.popped.map(textOf);
  const [first, second, third] = operands;
  const result = effect.pushed === undefined ? undefined : textOf(effect.pushed);

  const operation = operations.get(op);
  if (operation) {
    return `${operation.meaning.replace(/\{(\d)\}/g, (_, n) => operands[n])}, giving ${result}`;
  }
  const transfer = transfers.get(op);
  if (transfer) {
    const [access] = effect.accesses;
    const name = nameOf(access);
    const sum = index === 0 ? first : `${first} + ${index} = ${access.address}`;
    const place = `address ${sum}${name ? `, which is ${name}` : ''}`;
    return transfer.isStore ? `stores ${second} at ${place}` : `loads ${result} from ${place}`;
  }

  switch (op) {
    case 'local.get':
    case 'global.get':
      return `pushes ${result}, the value of ${argument}`;
    case 'local.set':
    case 'global.set':
      return `pops ${first} into ${argument}`;
    case 'local.tee':
      return `copies ${first} into ${argument}, and leaves it on the stack`;
    case 'drop':
      return `throws ${first} away`;
    case 'select':
      return `picks ${result}, as the condition is ${third}`;
    case 'memory.size':
      return `pushes ${result}, the size of the memory in pages of 64 KiB`;
    case 'memory.grow':
      return `asks for ${first} more pages of 64 KiB`;
    case 'memory.copy':
      return `copies ${third} bytes from address ${second} to address ${first}`;
    case 'memory.fill':
      return `sets ${third} bytes from address ${first} to ${second}`;
    case 'call': {
      const given = operands.length > 0 ? ` with ${operands.join(', ')}` : '';
      return `calls ${argument}${given}${result ? `, which gives ${result}` : ''}`;
    }
    default:
      return op.endsWith('.const') ? `pushes ${result}` : explainControl(effect);
  }
}

function explainControl({ instruction: { op, argument, label }, popped }: Effect): string {
  const [value] = popped;
  const jump = label?.isLoop ? `goes back to the top of ${argument}` : `leaves ${argument}`;
  switch (op) {
    case 'block':
      return 'starts a block, which a branch can leave';
    case 'loop':
      return 'starts a loop, which a branch can repeat';
    case 'if':
      if (value) return `pops ${value}, which is true, so it goes on`;
      return `pops 0, which is false, so it skips past the ${label?.middle === label?.end ? 'end' : 'else'}`;
    case 'else':
      return 'skips the other arm';
    case 'end':
      return label?.isLoop ? 'leaves the loop, as nothing has branched back' : 'ends the block';
    case 'br':
      return jump;
    case 'br_if':
      return value
        ? `pops ${value}, which is true, so it ${jump}`
        : 'pops 0, which is false, so it goes on';
    case 'return':
    case FUNCTION_END:
      return value === undefined ? 'returns' : `returns ${textOf(value)}`;
    default:
      return 'does nothing';
  }
}

/** Words for the value that `from` pushed, if the listing has any. */
export function noteOn(from: Instruction): string | undefined {
  if (from.op.startsWith('local.') || from.op.startsWith('global.')) return from.argument;
  const user = from.usedBy?.operand === 0 ? from.usedBy.instruction : undefined;
  if (user && transfers.has(user.op)) {
    const subject = user.comment ? `the address of ${user.comment}` : 'an address';
    return user.index === 0 ? subject : `${subject}, less ${user.index}`;
  }
  return transfers.has(from.op) ? undefined : from.comment || undefined;
}
