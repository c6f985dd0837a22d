import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { GutenbergError } from '../../src/errors/error.ts';
import type { ContentAdapter } from '../../src/site/adapter.ts';
import { encodingWarning } from '../shared/encoding-warning.ts';
import { toFilePath } from '../shared/file-path.ts';
import { Collector } from './collector.ts';
import { readDefinitions } from './definitions.ts';
import { exportError } from './fault.ts';
import { findExports } from './find-exports.ts';
import { readText } from './read-text.ts';
import type { RestrictedChoice } from './restricted.ts';

interface WxrOptions {
	/**
	 * What becomes of the entries and blocks that a membership plugin keeps from visitors. By default they are left out,
	 * with a warning. `'omit'` ends the warning. `'publish'` publishes them, for a site that no longer runs the plugin.
	 * @example
	 * wxr('./export.xml', { restricted: 'omit' });
	 */
	restricted?: RestrictedChoice;
}

const loaders = new WeakSet<ContentAdapter['load']>();

/** Whether an adapter gives just what `wxr` reads. */
export function isExportAdapter({ load }: ContentAdapter): boolean {
	return loaders.has(load);
}

/**
 * A WordPress export, from Tools → Export → All content: one file, or its parts as a list, a glob or a folder. Files
 * may be gzipped. A `.json` file in the list holds CPT UI's or ACF's definitions of types. A path as `source` is the
 * same, so this is needed only for its options.
 * @example
 * gutenberg({ source: wxr(['./posts.xml', './pages.xml.gz'], { restricted: 'omit' }) });
 */
export function wxr(
	pathOrPaths: string | URL | readonly (string | URL)[],
	{ restricted }: WxrOptions = {},
): ContentAdapter {
	const given = [pathOrPaths].flat();
	if (given.length === 0 || !given.every((path) => path instanceof URL || (typeof path === 'string' && path))) {
		throw new GutenbergError(
			'invalid-option',
			`wxr() got ${JSON.stringify(pathOrPaths)}, which names no export.`,
			"Give it a path or a list of paths: wxr('./export.xml').",
		);
	}
	if (![undefined, 'omit', 'publish'].includes(restricted)) {
		throw new GutenbergError(
			'invalid-option',
			`wxr() got ${JSON.stringify(restricted)} for "restricted".`,
			"Use 'omit' or 'publish'.",
		);
	}
	const paths = given.map(toFilePath);
	const adapter: ContentAdapter = {
		name: paths.join(', '),
		async load(context) {
			const { root, watch } = context;
			const collector = new Collector(context, restricted);
			const files = new Set(paths.flatMap((path) => findExports(path, root)));
			const named = paths.map((path) => resolve(root, path)).filter((path) => existsSync(path));
			for (const path of new Set([...named, ...files])) watch(path);
			const isDefinitions = (file: string): boolean => /\.json$/i.test(file);
			if ([...files].every(isDefinitions)) {
				throw new GutenbergError(
					'invalid-export',
					`${paths.join(', ')} is no WordPress export.`,
					'An export is an .xml or .xml.gz file, from Tools → Export in WordPress. A .json file can only go beside one.',
				);
			}
			const { ExportReader } = await import('./export-reader.ts');
			const reader = new ExportReader(collector, context.cacheDir);
			for (const file of [...files].filter((it) => !isDefinitions(it))) {
				const onGuess = encodingWarning(file, context);
				await reader
					.read(() => readText(file, onGuess))
					.catch((error: unknown) => {
						throw error instanceof GutenbergError ? error : exportError(file, error);
					});
			}
			const ofText = reader.finish();
			const { site, digest } = collector.finish([...files].filter(isDefinitions).flatMap(readDefinitions));
			context.onDigest?.(ofText + digest);
			return site;
		},
	};
	loaders.add(adapter.load);
	return adapter;
}
