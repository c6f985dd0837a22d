/** Finds, in the graph of a server's bundle, what on-demand pages, server islands and middleware use of this package. */
import { relative } from 'node:path';
import { wordSet } from '../../../src/values/collections.ts';
import type { OnDemandUse } from '../../server/on-demand-use.ts';
import { importsOf, type ModuleGraph, reachedFrom, withoutQuery } from '../module-graph.ts';
import { NODE_ONLY, ownFile } from '../virtual-modules.ts';
import { type ComponentCall, componentCalls, reexports, takesFrom } from './component-calls.ts';

const COMPONENTS = 'astro-gutenberg/components';
const NAMES = wordSet('Blocks Content Image TemplatePart ThemeLayout');
const MENTIONS_NAME = new RegExp(`${COMPONENTS}|\\b(?:${[...NAMES].join('|')})\\b`);
/** These hold an image that is optimised already. */
const IMAGE_PROPERTIES = wordSet('featuredImage icon');

function note(use: OnDemandUse, { name, props }: ComponentCall, file: string): void {
	const given = (key: string): unknown => Object(props?.get(key)).value;
	const [markup, slug, src] = [given('markup'), given('slug'), given('src')];
	if (name === 'Content') use.hasContent = true;
	if (name === 'ThemeLayout') use.hasThemeLayout = true;
	if (name === 'TemplatePart') {
		if (typeof slug === 'string') use.parts.add(slug);
		else use.hasAnyPart = true;
	}
	if (name === 'Image') {
		if (typeof src === 'string' || typeof src === 'number') use.images.add(src);
		else use.hasAnyImage ||= !IMAGE_PROPERTIES.has(Object(props?.get('src')).property);
	}
	if (name === 'Blocks') {
		if (typeof markup === 'string') use.markup.set(markup, Boolean(use.markup.get(markup) || props?.has('entry')));
		else if (!use.withAnyMarkup.includes(file)) use.withAnyMarkup.push(file);
	}
}

/** `prerendered` has the files of those routes, which Astro 5 bundles with the others. There is none if nothing asks. */
export function findUse(graph: ModuleGraph, prerendered: ReadonlySet<string>, root: string): OnDemandUse | undefined {
	const ids = [...graph.getModuleIds()];
	const entries = ids.filter((id) => graph.getModuleInfo(id)?.isEntry && !prerendered.has(withoutQuery(id)));
	const reached = reachedFrom(graph, entries, prerendered);
	const [ours, bridge] = [ownFile('../'), ownFile('runtime/bridge.js')];
	// The engine answers a preview's components, so the snapshot needs nothing for them.
	const skipped = new Set([...prerendered, ownFile('routes/preview.astro')]);
	const theirs = reachedFrom(graph, entries, skipped).filter((id) => !id.startsWith(ours));
	const shown = (id: string): string => relative(root, withoutQuery(id)).replaceAll('\\', '/');
	const codeOf = (id: string): string => graph.getModuleInfo(id)?.code ?? '';
	const takesNodeOnly = (id: string): boolean =>
		importsOf(graph, id).some((it) => NODE_ONLY.test(it) && takesFrom(graph.parse(codeOf(id)), it));
	const withNodeOnly = theirs.filter(takesNodeOnly).map(shown);
	if (!reached.includes(bridge) && withNodeOnly.length === 0) return undefined;

	const middleware = ids.filter((id) => /^\0(?:virtual:astro:|astro-internal:)middleware$/.test(id));
	const use: OnDemandUse = {
		...{ hasContent: false, hasThemeLayout: false, hasAnyPart: false, hasAnyImage: false },
		...{ parts: new Set(), images: new Set(), markup: new Map(), withAnyMarkup: [], withNodeOnly },
		hasQueries: reached.includes(ownFile('content.js')),
		isInMiddleware: reachedFrom(graph, middleware, prerendered).includes(ownFile('content.js')),
	};
	const direct = theirs.filter((id) => importsOf(graph, id).includes(ownFile('components/index.ts')));
	const barrels = new Set(direct.filter((id) => reexports(graph.parse(codeOf(id)), COMPONENTS)));
	const throughBarrel = new Set(theirs.filter((id) => importsOf(graph, id).some((it) => barrels.has(it))));
	for (const id of new Set([...direct, ...throughBarrel])) {
		if (!MENTIONS_NAME.test(codeOf(id))) continue;
		const isOurs = (source: string): boolean =>
			source === COMPONENTS || (throughBarrel.has(id) && !source.startsWith('astro:'));
		for (const call of componentCalls(graph.parse(codeOf(id)), NAMES, isOurs)) note(use, call, shown(id));
	}
	return use;
}

/** What the files of routes use by themselves. Of what they import, they may well call nothing. */
export function findOwnUse(graph: ModuleGraph, routes: ReadonlySet<string>, root: string): OnDemandUse | undefined {
	const getModuleInfo: ModuleGraph['getModuleInfo'] = (id) => {
		const info = routes.has(id) || id.startsWith(ownFile('../')) ? graph.getModuleInfo(id) : null;
		if (!info) return null;
		const { code, importedIds, dynamicallyImportedIds } = info;
		return { code, importedIds, dynamicallyImportedIds, isEntry: routes.has(id) };
	};
	return findUse({ getModuleIds: () => routes, getModuleInfo, parse: (code) => graph.parse(code) }, new Set(), root);
}
