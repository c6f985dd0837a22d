// Bundles the code that Node runs. Node takes longer to find and link a thousand small modules than to compile them.
// Dependencies stay outside, and what Vite bundles into pages stays a file for each module. An `import()` makes a chunk
// that loads on use. parse5 and postcss load at once: they are called synchronously, and Node 20 cannot always `require` them.

import { posix, relative, resolve } from 'node:path';
import { build, type ChunkingContext, type CodeSplittingGroup, type Plugin } from 'rolldown';
import { Visitor } from 'rolldown/utils';
import { globSync } from 'tinyglobby';
import { remembered } from '../src/values/collections.ts';
import { type Span, splice } from '../src/values/splice.ts';

/** The entries that a build of a site loads, by the names that they give their chunks. */
const BUILD_ENTRIES = {
	integration: 'integration/index.ts',
	adapters: 'content-adapters/index.ts',
	blocks: 'src/block-api/index.ts',
	worker: '{integration,content-adapters,src}/**/worker.ts',
};
/** Each is written where the compiler would put it. They are bundled together, so they share every module. */
const ENTRIES = [
	...Object.values(BUILD_ENTRIES),
	'integration/cli/bin.ts',
	'integration/server/index.ts',
	'integration/server/function/serve.ts',
];

/** Stands for the way from a chunk to dist/, until the chunk has its place. */
const TO_DIST = '@@TO_DIST@@';

/** Gives each module the `import.meta.url` that it would have unbundled, so that it finds the files beside it. */
function keepModuleUrls(root: string): Plugin {
	return {
		name: 'keep-module-urls',
		transform: {
			filter: { id: /\.ts$/, code: 'import.meta' },
			handler(code, id) {
				const file = relative(root, id).replaceAll('\\', '/');
				const text = `new URL('${TO_DIST}/${file.replace(/\.ts$/, '.js')}', import.meta.url).href`;
				const edits: (Span & { text: string })[] = [];
				new Visitor({
					MemberExpression({ object, start, end }) {
						if (object.type !== 'MetaProperty' || object.meta.name !== 'import') return;
						if (code.slice(start, end) === 'import.meta.url') edits.push({ start, end, text });
						else throw new Error(`${file} has ${code.slice(start, end)}, which bundling changes. Use import.meta.url.`);
					},
				}).visit(this.parse(code, { lang: 'ts' }));
				return splice(code, edits);
			},
		},
		renderChunk: (code, { fileName }) => code.replaceAll(TO_DIST, posix.relative(posix.dirname(`/${fileName}`), '/')),
	};
}

/** The files that are left for Vite import the error's class too, and `instanceof` needs it to be one. */
const shareErrorClass: Plugin = {
	name: 'share-error-class',
	resolveId: {
		filter: { id: /(?:^\.|\/errors)\/error\.ts$/ },
		handler: (id, importer = '') =>
			/[\\/]src[\\/]errors[\\/]error\.ts$/.test(resolve(importer, '..', id))
				? { id: `${TO_DIST}/src/errors/error.js`, external: true, moduleSideEffects: false }
				: undefined,
	},
};

/**
 * Puts the integration's modules in a chunk for each set of entries that import them. Left to itself, the bundler
 * splits them by every `import()` too, into dozens of files that a build needs all of.
 */
function byEntries(root: string): CodeSplittingGroup {
	const reached = new Map<string, Set<string>>();
	function name(id: string, graph: ChunkingContext): string | undefined {
		const importedBy = (pattern: string): Set<string> => {
			const importsOf = (file: string): string[] => graph.getModuleInfo(file)?.importedIds ?? [];
			const entries = globSync(pattern, { cwd: root }).map((file) => resolve(root, file));
			const ids = new Set(entries.flatMap(importsOf));
			for (const file of ids) for (const imported of importsOf(file)) ids.add(imported);
			return ids;
		};
		const users = Object.entries(BUILD_ENTRIES)
			.filter(([, pattern]) => remembered(reached, pattern, importedBy).has(id))
			.map(([user]) => user);
		return users.includes('integration') || users.includes('worker') ? users.join('-') : undefined;
	}
	return { name, debugName: 'by entries', includeDependenciesRecursively: false };
}

/** Writes the entries and their chunks into dist/, and gives their paths in it. */
export async function bundle(root: string): Promise<string[]> {
	const entries = globSync(ENTRIES, { cwd: root }).sort();
	const { output } = await build({
		cwd: root,
		input: Object.fromEntries(entries.map((file) => [file.replace(/\.ts$/, ''), `./${file}`])),
		platform: 'node',
		external: /^(?![./\0]|[A-Z]:)/,
		// No module is imported for its effects, so one whose names are not used is left out.
		treeshake: { moduleSideEffects: false },
		preserveEntrySignatures: 'allow-extension',
		plugins: [keepModuleUrls(root), shareErrorClass],
		// Nothing is minified, so a stack trace has the source's names. A comment names the file that follows.
		output: {
			dir: 'dist',
			chunkFileNames: 'chunks/[name]-[hash].js',
			minifyInternalExports: false,
			comments: { jsdoc: false, annotation: false },
			codeSplitting: { groups: [byEntries(root)] },
		},
	});
	return output.map(({ fileName }) => fileName);
}
