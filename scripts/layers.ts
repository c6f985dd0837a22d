// The order of the project's folders. Biome refuses a cycle of files, and this any import, of a type too, that runs upward.
import { posix } from 'node:path';
import ts from 'typescript';

const inside = (parent: string, names: string): string[] => names.split(' ').map((name) => posix.join(parent, name));

/** Each imports only itself and those before it. A top folder's name stands for its own files, and none of its subfolders. */
export const LAYERS: readonly string[] = [
	...inside('src', 'values errors files cache http css html site blocks theme references render core-blocks'),
	...inside('src', 'recover optimize formats report extensions block-api engine'),
	...inside('content-adapters', 'shared wxr files'),
	...inside('content-adapters/live', 'connection content rest-api public-pages pulse sync rest graphql'),
	'content-adapters',
	...inside('integration', 'options publish project runtime templates threads components preview routes server'),
	...inside('integration', 'toolbar plugin cli astro'),
	'integration',
];

const rank = (layer: string): number => LAYERS.indexOf(layer);
const PLUGIN = /^src\/extensions\/[^/]+\//;
const WITHOUT_ASTRO = /^(?:src|content-adapters|integration\/(?:options|publish))\//;

function layerOf(file: string): string | undefined {
	const holds = (layer: string): boolean =>
		layer.includes('/') ? file.startsWith(`${layer}/`) : posix.dirname(file) === layer;
	return LAYERS.find(holds);
}

/** Why `file` may not import `target`. Both are paths from the project's root. */
function objection(file: string, target: string, isType: boolean): string | undefined {
	const [from = '', to] = [layerOf(file), layerOf(target)];
	if (!to || rank(to) > rank(from))
		return `${from} imports only the layers before it. Move what it needs down, or pass it in.`;
	const isOpenToAdapters = rank(to) <= rank('src/site') || (to === 'src/extensions' && !PLUGIN.test(target));
	if (from.startsWith('content-adapters') && to.startsWith('src') && !isOpenToAdapters) {
		return 'Adapters know no blocks: they import only the layers up to src/site, and what runs extensions.';
	}
	const [own, other] = [file, target].map((path) => PLUGIN.exec(path)?.[0]);
	if (other && other !== own && file !== 'src/extensions/built-in.ts')
		return "Only built-in.ts names a plugin's extension.";
	const isHelper = rank(to) <= rank('src/site') || target === 'src/extensions/define-extension.ts';
	if (own && !other && !isType && !isHelper) return 'An extension reaches the engine only through defineExtension.';
	return undefined;
}

/** One sentence for each import of a file that breaks the layers. */
export function faultsIn(file: string, source: string): string[] {
	if (!layerOf(file)) return [`${file} is in no layer. Add its folder to scripts/layers.ts.`];
	return ts.preProcessFile(source, true, true).importedFiles.flatMap(({ fileName: name, pos }) => {
		const statement = source.slice(source.lastIndexOf('import ', pos), pos);
		const fault = name.startsWith('.')
			? objection(file, posix.join(posix.dirname(file), name), /^import type [^;]*$/.test(statement))
			: /^astro(?:$|[/:])/.test(name) && WITHOUT_ASTRO.test(file) && 'This layer does not know Astro.';
		return fault ? `${file} cannot import ${name}. ${fault}` : [];
	});
}
