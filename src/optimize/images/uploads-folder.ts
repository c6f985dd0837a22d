import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { GutenbergError } from '../../errors/error.ts';
import { decodePath } from './hosts.ts';

/** Where a URL's path may enter the uploads folder: as usual, on a multisite, on an old multisite, and on a CDN. */
const ENTRANCES = [/\/uploads\//, /\/uploads\/sites\/\d+\//, /\/files\//, /\/(?=\d{4}\/\d\d\/[^/]+$)/, /^\//];

/** Returns a function that finds the file of an upload's URL in a local copy of the uploads folder. */
export function openUploadsFolder(root: string, path: string): (url: URL) => string | undefined {
	const folder = resolve(root, path);
	if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
		throw new GutenbergError(
			`images.uploads is ${JSON.stringify(path)}, but ${folder} is not a folder.`,
			"Give the path of a copy of wp-content/uploads, from the project's root.",
		);
	}
	return (url) => {
		const urlPath = decodePath(url);
		if (urlPath.split(/[\\/]/).includes('..')) return undefined;
		return (
			ENTRANCES.flatMap((entrance) => {
				const match = entrance.exec(urlPath);
				return match ? urlPath.slice(match.index + match[0].length) : [];
			})
				// A folder that has been through macOS may spell accents the other way.
				.flatMap((name) => [...new Set([name, name.normalize('NFC'), name.normalize('NFD')])])
				.map((name) => join(folder, name))
				.find((file) => existsSync(file) && statSync(file).isFile())
		);
	};
}
