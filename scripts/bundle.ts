// Bundles the code that Node runs. Node takes longer to find and link a thousand small modules than to compile them.

import { posix, relative, resolve } from 'node:path';
import { build, type Plugin } from 'rolldown';
import { Visitor } from 'rolldown/utils';
import { globSync } from 'tinyglobby';
import { type Span, splice } from '../src/values/splice.ts';

/** Each is written where the compiler would put it. They are bundled together, so they share every module. */
const ENTRIES = [
	'integration/index.ts',
	'content-adapters/index.ts',
	'src/block-api/index.ts',
	'integration/cli/bin.ts',
	'integration/server/index.ts',
	'integration/server/function/serve.ts',
	'{integration,content-adapters,src}/**/worker.ts',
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

/** Writes the entries and their chunks into dist/, and gives their paths in it. */
export async function bundle(root: string): Promise<string[]> {
	const entries = globSync(ENTRIES, { cwd: root }).sort();
	const { output } = await build({
		cwd: root,
		input: Object.fromEntries(entries.map((file) => [file.replace(/\.ts$/, ''), `./${file}`])),
		platform: 'node',
		external: /^(?![./\0]|[A-Z]:)/,
		plugins: [keepModuleUrls(root), shareErrorClass],
		// Nothing is minified, so a stack trace has the source's names.
		output: { dir: 'dist', chunkFileNames: 'chunks/[name]-[hash].js', minifyInternalExports: false, comments: false },
	});
	return output.map(({ fileName }) => fileName);
}
