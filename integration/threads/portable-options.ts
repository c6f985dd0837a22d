/**
 * Carries the options to a worker, which a function cannot follow. One with no `cacheKey` may keep state, so it runs
 * only in the main thread, and the worker gets a stand-in. An extension with a key is imported from its file again.
 */
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { markVolatile } from '../../src/cache/inputs.ts';
import type { Extension } from '../../src/extensions/define-extension.ts';
import { isPlainObject } from '../../src/values/json.ts';
import { configFilesIn, importDefault, inlineOptionsIn } from '../options/load.ts';
import type { GutenbergOptions } from '../options/types/options.ts';
import { NotPlainData } from '../publish/source-data.ts';

export interface PortableOptions {
	/** With a `Map` in the place of each function, which no option is. */
	given: Record<string, unknown>;
	/** The places in `extensions` of those that must be imported, and whether from astro.config. */
	keyed: number[];
	isInline: boolean;
}

function mapValues(value: unknown, ofLeaf: (leaf: unknown) => unknown): unknown {
	if (Array.isArray(value)) return value.map((item) => mapValues(item, ofLeaf));
	if (!isPlainObject(value)) return ofLeaf(value);
	return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapValues(item, ofLeaf)]));
}

function marked(leaf: unknown): unknown {
	if (typeof leaf === 'function') return new Map();
	if (typeof leaf === 'symbol' || (typeof leaf === 'object' && leaf !== null && !(leaf instanceof RegExp)))
		throw new NotPlainData();
	return leaf;
}

/** There is nothing if every page would need the main thread, or an option is an object of a class. */
export function portableOptions(
	{ source, extensions = [], ...rest }: GutenbergOptions,
	inline: GutenbergOptions,
): PortableOptions | undefined {
	const all = extensions as readonly Extension[];
	const isKeyed = (it: Extension): boolean => it.cacheKey !== undefined;
	if ([rest, ...all.filter((it) => !isKeyed(it))].some(({ rehypePlugins }) => rehypePlugins?.length)) return undefined;
	try {
		return {
			given: mapValues(
				{ ...rest, extensions: all.map((it) => (isKeyed(it) ? null : it)) },
				marked,
			) as PortableOptions['given'],
			keyed: all.flatMap((it, index) => (isKeyed(it) ? index : [])),
			isInline: inline.extensions !== undefined,
		};
	} catch {
		// A loop of objects ends here too.
		return undefined;
	}
}

/** Calls `onCall`, keeps the rendering out of the cache, and throws. */
export function standIn(onCall: () => void): () => never {
	return () => {
		onCall();
		markVolatile();
		throw new Error('Only the main thread can call this.');
	};
}

async function importedExtensions(root: string, isInline: boolean): Promise<readonly unknown[]> {
	const file = join(root, configFilesIn(root, [isInline ? 'astro' : 'gutenberg'])[0] ?? '');
	// As Astro does, which is several times as fast as to compile it.
	const config = /\.m?js$/.test(file)
		? await import(/* @vite-ignore */ pathToFileURL(file).href).then(
				(module) => module.default,
				() => importDefault(file),
			)
		: await importDefault(file);
	return (isInline ? inlineOptionsIn(config) : config)?.extensions ?? [];
}

/** The options as they were written, but for `source`. */
export async function restoredOptions(
	{ given, keyed, isInline }: PortableOptions,
	root: string,
	refuse: () => never,
): Promise<Record<string, unknown>> {
	const options = mapValues(given, (leaf) => (leaf instanceof Map ? () => refuse() : leaf)) as {
		extensions: unknown[];
	};
	const imported = keyed.length > 0 ? await importedExtensions(root, isInline) : [];
	for (const index of keyed) options.extensions[index] = imported[index];
	return options;
}
