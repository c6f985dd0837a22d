import { isAbsolute, join } from 'node:path';
import { toFilePath } from '../../../content-adapters/shared/file-path.ts';
import { GutenbergError } from '../../../src/errors/error.ts';
import { isInside } from '../../../src/files/is-inside.ts';
import { loadOptions } from '../../options/load.ts';
import type { Options } from '../../options/schema.ts';
import type { PackedEngine } from './pack.ts';

/** By option, the values that may name a file which the engine reads. */
function pathsIn({ source, theme, images, blocks, redirects, extensions }: Options): Record<string, unknown[]> {
	// The adapters for files are named by their paths.
	const isAdapter = typeof source === 'object' && 'load' in source;
	return {
		source: isAdapter ? (source.name ?? '').split(', ') : [source].flat(),
		theme: [theme],
		'images.uploads': images ? [images.uploads] : [],
		blocks,
		'redirects.rules': [redirects.rules].flat(),
		extensions: extensions.flatMap(({ watch = [] }) => watch),
	};
}

/** Reads the options from the engine's `folder`, as its function will, and refuses a path that leads out of there. */
export async function checkPaths(folder: string, { info }: Pick<PackedEngine, 'info'>): Promise<void> {
	const { options } = await loadOptions(join(folder, info.paths.root), info.inline);
	for (const [name, values] of Object.entries(pathsIn(options))) {
		const paths = values.flatMap((it) =>
			typeof it === 'string' || (it instanceof URL && it.protocol === 'file:') ? toFilePath(it) : [],
		);
		const outside = paths.find((it) => isAbsolute(it) && !isInside(folder, it));
		if (outside === undefined) continue;
		throw new GutenbergError(
			'invalid-option',
			`The option \`${name}\` names ${outside}, which is a path of this machine. The host's function has its copy elsewhere.`,
			"Write the path from the project's folder, such as './content/export.xml'.",
		);
	}
}
