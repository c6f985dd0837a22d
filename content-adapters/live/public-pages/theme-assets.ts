/**
 * Reads what a block theme loads beside its theme.json. The API lists none of it, and WordPress prints a block's
 * stylesheet only on a page with that block, so a few pages are read that between them show every block in use.
 */

import { posix } from 'node:path';
import type { ThemeAssetsOnPages } from '../../../src/site/rendering.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { addTo } from '../../../src/values/collections.ts';
import { asList } from '../../../src/values/json.ts';
import { digest } from '../connection/cache.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import { blockFinder } from '../content/shown-blocks.ts';
import type { Sample } from '../content/template-samples.ts';
import type { Connection } from '../rest-api/discover.ts';
import { elementsOf, type PageElement } from './elements.ts';
import { cssReader, fetchPart, type PublicFile, splitAtPageBreaks } from './fetch.ts';
import { Stylesheets } from './stylesheets.ts';
import { themeSheetsIn } from './theme-css.ts';
import { readThemeScripts } from './theme-scripts.ts';

const MAX_PAGES = 24;
/** Those of `get_body_class()` that two pages can share. */
const CORE_CLASS = /^(?:wp-|rtl$|home$|blog$|archive$|single|page|post|search|error404$|logged-in$|admin-bar$)/;

export interface ThemeAssetsRequest {
	connection: Connection;
	site: SourceSite;
	templates: readonly Sample[];
	entries: readonly Sample[];
	/** Changes when the CSS of all pages is out of date. */
	epoch: number;
	last: { stamp?: string; assets?: ThemeAssetsOnPages };
	warn: SyncContext['warn'];
}

type Candidate = { sample: Sample; part: number; blocks: Set<string> };

const handleOf = ({ attributes }: PageElement): string => attributes.id?.replace(/(?:-inline)?-css$/, '') ?? '';

/** The front page, then always the page with the most blocks that are not yet seen. */
function* covering(candidates: readonly Candidate[]): Generator<Candidate> {
	const seen = new Set<string>();
	let next = candidates[0];
	for (let count = 0; next && count < MAX_PAGES; count++) {
		yield next;
		for (const name of next.blocks) seen.add(name);
		let most = 0;
		next = undefined;
		for (const candidate of candidates) {
			const gain = [...candidate.blocks].filter((name) => !seen.has(name)).length;
			if (gain > most) [most, next] = [gain, candidate];
		}
	}
}

/** The block that a sheet is named after, as `core-list.css` and `mine-button-outline` are. */
function blockNamedBy(element: PageElement, blocks: ReadonlySet<string>, slug = ''): string | undefined {
	const file = posix.parse(element.attributes.href?.split('?', 1)[0] ?? '').name;
	const words = `-${handleOf(element).replace(slug, '')}-${file}-`.replace(/[_./]/g, '-');
	const named = [...blocks].filter((name) => words.includes(`-${posix.basename(name)}-`));
	return named.sort((one, other) => posix.basename(other).length - posix.basename(one).length)[0];
}

/** Sorts the sheets of pages by where they belong. */
class Sorter {
	readonly early: string[] = [];
	readonly own: string[] = [];
	readonly ofBlocks = new Map<string, string[]>();
	readonly stylesheets: Stylesheets;
	readonly #site: SourceSite;
	readonly #blocks: ReadonlySet<string>;
	/** The plugins' blocks in templates, by the handles of their stylesheets. */
	readonly #pluginBlocks = new Map<unknown, string>();
	readonly #seen = new Set<string | undefined>();

	constructor(connection: Connection, site: SourceSite, blocks: ReadonlySet<string>, inTemplates: ReadonlySet<string>) {
		this.stylesheets = new Stylesheets(cssReader(connection), []);
		this.#site = site;
		this.#blocks = blocks;
		for (const { name, style } of site.blockTypes ?? []) {
			if (typeof name !== 'string' || name.startsWith('core/') || !inTemplates.has(name)) continue;
			for (const handle of asList(style)) this.#pluginBlocks.set(handle, name);
		}
	}

	async add(page: PublicFile, elements: readonly PageElement[], isFirst: boolean): Promise<void> {
		const { theme = {} } = this.#site;
		const ofTheme = new Set(themeSheetsIn(elements, page, theme));
		// A template is rendered before the head, so its blocks' sheets come before core's common one.
		let place: 'block' | 'early' | 'own' = 'block';
		if (!elements.some((it) => handleOf(it) === 'wp-block-library')) place = 'own';
		for (const element of elements) {
			const handle = handleOf(element);
			if (handle === 'wp-block-library') place = 'early';
			if (handle === 'global-styles') place = 'own';
			const plugin = this.#pluginBlocks.get(handle);
			const key = element.attributes.id ?? element.attributes.href;
			if ((!plugin && !ofTheme.has(element)) || this.#seen.has(key)) continue;
			// One that the front page lacks is loaded on a condition, and its block is the only one that can be told.
			const isOfBlock = place === 'block' || !isFirst;
			const block = plugin ?? (isOfBlock ? blockNamedBy(element, this.#blocks, theme.slug) : undefined);
			if (!block && !isFirst && place !== 'block') continue;
			this.#seen.add(key);
			for (const { css } of await this.stylesheets.of([element], page)) {
				if (block) addTo(this.ofBlocks, block, css);
				else (place === 'own' ? this.own : this.early).push(css);
			}
		}
	}
}

export async function readThemeAssets(request: ThemeAssetsRequest): Promise<ThemeAssetsRequest['last']> {
	const { connection, site, templates, entries, last } = request;
	if (templates.length === 0) return {};
	const blocksIn = blockFinder(site);
	const namesIn = (markup: string): Set<string> => new Set(blocksIn(markup).map(({ name }) => name));
	const candidates = [...templates, ...entries].flatMap((sample) =>
		splitAtPageBreaks(sample.content).map((markup, part) => ({ sample, part, blocks: namesIn(markup) })),
	);
	const blocks = new Set(candidates.flatMap((it) => [...it.blocks]));
	const inTemplates = namesIn(templates.map(({ content }) => content).join(''));
	const ofPlugins = [...inTemplates].filter((name) => !name.startsWith('core/'));
	const stamp = digest([request.epoch, [...blocks].sort(), ofPlugins.sort()]);
	if (stamp === last.stamp) return last;

	const sorter = new Sorter(connection, site, blocks, inTemplates);
	let first: Pick<ThemeAssetsOnPages, 'bodyClasses' | 'scripts'> | undefined;
	let unanswered: string | undefined;
	for (const { sample, part } of covering(candidates)) {
		const page = await fetchPart(connection, sample, part);
		if (mayBeTemporary(page)) unanswered ??= sample.link;
		// Without its front page, the site has no public pages, or is down.
		if (typeof page === 'string' && !first) break;
		if (typeof page === 'string') continue;
		const elements = elementsOf(page.text);
		const classes = elements.find(({ tag }) => tag === 'body')?.classes.filter((name) => !CORE_CLASS.test(name)) ?? [];
		await sorter.add(page, elements, !first);
		if (!first) {
			const { scripts, failed } = await readThemeScripts(connection, page, elements, site.theme ?? {});
			first = { bodyClasses: classes, scripts };
			unanswered ??= failed;
		}
		first.bodyClasses = first.bodyClasses.filter((name) => classes.includes(name));
	}
	unanswered ??= [...sorter.stylesheets.failed].sort()[0];
	const blockCss = Object.fromEntries([...sorter.ofBlocks].map(([name, sheets]) => [name, sheets.join('\n')]).sort());
	const assets = first && { ...first, earlyCss: sorter.early.join('\n'), ownCss: sorter.own.join('\n'), blockCss };
	if (!unanswered) return { stamp, assets };
	request.warn(
		`${unanswered} did not answer, so ${last.assets ? "the theme's stylesheets are those of the last sync" : "pages may lack some of the theme's stylesheets"}.`,
		'Build again when it does.',
	);
	// Without a stamp, the next sync reads them again.
	return { assets: last.assets ?? assets };
}
