import type { RunTimeErrorCode } from './failure.ts';

/** What each way of failing at run time means. Messages put program text in `backticks`. */
export const RUN_TIME_EXPLANATIONS: Record<
  RunTimeErrorCode | 'time-limit',
  { title: string; text: string }
> = {
  'division-by-zero': {
    title: 'Division by zero',
    text: 'The right operand of a division or a remainder was zero, so there is no result. This holds for reals as well as integers. Test the divisor before you divide.',
  },
  'subscript-out-of-range': {
    title: 'Subscript out of range',
    text: "A subscript was outside the array's bounds, which the message gives. The usual cause is a loop that goes one step too far: check its first and last values against the bounds.",
  },
  'no-value-returned': {
    title: 'A function ended without a value',
    text: 'The function reached its end without returning, so its caller has nothing to use. Find the path through its conditions that misses every return, and add one.',
  },
  'member-not-live': {
    title: "A union's member is not live",
    text: 'The members of a union share their memory, and the tag beside it says which one holds a value: 1 for the first member, 2 for the second, and so on. The program read another member. Set the tag whenever you assign a member, and test it before you read one.',
  },
  'out-of-memory': {
    title: 'Out of memory',
    text: "The program's variables need more memory than one run may have. Each call of a routine has its own local arrays and its own copies of arrays passed by value, so look for large ones in a recursive routine.",
  },
  'recursion-too-deep': {
    title: 'Recursion too deep',
    text: 'So many calls were under way at once that the call stack filled up. Check that the routine has a case in which it does not call itself, and that every call moves towards that case.',
  },
  'input-ended': {
    title: 'The input has ended',
    text: 'The program tried to read when no input was left. Give it more input, or make it read less: a count at the start, or a special last value, can tell it when to stop.',
  },
  'invalid-input': {
    title: 'Input of the wrong kind',
    text: 'The next word of the input is not of the type being read. The whole word must fit: `12abc`, `1,000` and `3.5` are not integers. Separate values with spaces or line ends.',
  },
  'input-out-of-range': {
    title: 'Input out of range',
    text: 'The input is too large for its type. Integers go from -9223372036854775808 to 9223372036854775807, and reals up to about 1.8e308 in size.',
  },
  trap: {
    title: 'Stopped by the WebAssembly engine',
    text: 'The module did something that WebAssembly forbids, such as using an address outside its memory. A module that Glassbox compiled should never do so: unless it was edited afterwards, this is a fault in Glassbox.',
  },
  'time-limit': {
    title: 'The time limit was reached',
    text: 'The program was still running, or still waiting for input, when its time was up. Look for a loop whose condition never changes.',
  },
};
