/** Lays out installed packages, with all that they depend on, as a plain `node_modules` with no links. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { asObject } from '../../../src/values/json.ts';
import { findPackage } from '../../publish/installed.ts';

/** Astro is in the function's bundle, and only a build runs Pagefind. */
const LEFT_OUT = /^(?:astro|pagefind|@types\/.*)$/;
const UNUSED = ['node_modules/**', 'docs/**', '**/*.{d.ts,d.mts,d.cts,map}'];

/** The files to copy, by their names from the folder that holds `node_modules`. `roots` has packages' folders by name. */
export function packageFiles(roots: ReadonlyMap<string, string>): Map<string, string> {
	/** The real folder, by the place of its copy. */
	const placed = new Map([...roots].map(([name, folder]) => [`node_modules/${name}`, folder]));
	const nearest = (name: string, place: string): string | undefined =>
		placed.get(`${place && `${place}/`}node_modules/${name}`) ??
		(place ? nearest(name, place.slice(0, Math.max(0, place.lastIndexOf('/node_modules/')))) : undefined);
	const files = new Map<string, string>();
	for (const [place, folder] of placed) {
		const json = asObject(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')));
		const lists = [json.dependencies, json.optionalDependencies, json.peerDependencies];
		for (const name of lists.flatMap((list) => Object.keys(asObject(list)))) {
			// An optional one for another system is not installed. So sharp gets this machine's binary, and hosts need Linux's.
			const wanted = LEFT_OUT.test(name) ? undefined : findPackage(name, folder);
			const seen = nearest(name, place);
			if (wanted && wanted !== seen) placed.set(`${seen ? `${place}/` : ''}node_modules/${name}`, wanted);
		}
		// A linked package has its sources and tests there too.
		const patterns = json.name === 'astro-gutenberg' ? ['package.json', 'dist/**', 'vendor/**'] : ['**'];
		for (const name of globSync(patterns, { cwd: folder, ignore: UNUSED }))
			files.set(`${place}/${name}`, join(folder, name));
	}
	return files;
}
