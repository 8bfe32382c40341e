/** Takes the one measure named on the command line, and sends its rows to main.ts. */

import type { Measure } from './measure.ts';

const { default: measure }: { default: Measure } = await import(`./measures/${process.argv[2]}.ts`);
process.send?.(await measure(), () => process.exit());
