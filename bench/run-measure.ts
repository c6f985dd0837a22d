/** The process that `run.ts` starts for one measure. */
import type { Measure } from './measure.ts';

const [name, bench = ''] = process.argv.slice(2);
const { default: measure }: { default: Measure } = await import(`./measures/${name}.ts`);
process.send?.(await measure(JSON.parse(bench)), () => process.exit());
