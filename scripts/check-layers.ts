// The second half of `npm run lint`.
import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { faultsIn } from './layers.ts';

const files = globSync('{src,content-adapters,integration}/**/*.{ts,js,astro}');
const faults = files.flatMap((file) => faultsIn(file, readFileSync(file, 'utf8')));
for (const fault of faults) console.error(fault);
if (faults.length > 0) process.exitCode = 1;
