import { PageAssets } from '../../../../src/cache/page-assets.ts';
import { forLanguage } from '../../../../src/engine/for-language.ts';
import { documentTitle } from '../../../../src/engine/template/document-title.ts';
import { fillHoles } from '../../../../src/engine/template/holes.ts';
import { resultSource } from '../../../../src/engine/template/sources.ts';
import { inCascadeOrder, type KeyedTag, keyedTag } from '../../../../src/html/head.ts';
import { element } from '../../../../src/html/write.ts';
import type { SearchSlot } from '../../../../src/render/frame.ts';
import { label, labelHtml } from '../../../../src/render/labels.ts';
import { browserScript } from '../../../../src/render/script.ts';
import { type Segment, staticHtml } from '../../../../src/render/segments.ts';
import type { Post } from '../../../../src/site/model.ts';
import { remembered } from '../../../../src/values/collections.ts';
import { forEachPost } from '../../for-each-post.ts';
import type { OpenSite } from '../../project.ts';
import { searchedPosts } from '../../search.ts';
import type { Built } from '../../types.ts';
import type { FramedPage } from '../frames.ts';
import type { PieceRendering, Renderings, Wanted } from './renderings.ts';

const searchScript = browserScript(new URL('../../../templates/theme-search.js', import.meta.url));
/** Stands for the reader's words, or their number of results, in a label. */
const VALUE = '%s';

/**
 * The theme's search template. Each entry is rendered as the template's loop would list it, into a file of its own, and
 * the page's script puts those that Pagefind finds in the loop's place.
 */
export class SearchPage {
	readonly #open: OpenSite;
	readonly #renderings: Renderings;
	readonly #template: () => Promise<PieceRendering>;
	readonly #request: Wanted;
	readonly #results = new Map<number, Promise<PieceRendering | undefined>>();

	constructor(open: OpenSite, renderings: Renderings, request: Wanted, template: () => Promise<PieceRendering>) {
		this.#open = open;
		this.#renderings = renderings;
		this.#template = template;
		this.#request = request;
	}

	/** Whether the template has a loop for the results. */
	async showsResults(): Promise<boolean> {
		return (await this.#template()).results !== undefined;
	}

	readonly slot = (name: SearchSlot, children: Segment[]): Segment[] => {
		const { engine, environment } = this.#open;
		const { options } = forLanguage(engine, this.#request.language);
		if (name === 'term' || name === 'total') return [element('span', { 'data-search': name })];
		if (name !== 'results') return [`<template data-search="${name}">`, ...children, '</template>'];
		const settings = {
			'data-search': name,
			'data-pagefind': environment.assets.url('pagefind/'),
			'data-title': documentTitle(this.#request, engine, label(options, 'Search Results for “%s”', VALUE)),
			'data-status': label(options, 'Results: %s', VALUE),
			'data-searching': label(options, 'Searching…'),
			'data-failed': label(options, 'The search failed. Please try again.'),
		};
		return [
			element('template', settings) +
				element('noscript', {}, element('li', {}, labelHtml(options, 'Search needs JavaScript.'))),
		];
	};

	/** The page with its script, and with the styles of all that it may come to show. */
	async complete({ value, assets, diagnostics }: Built<FramedPage>): Promise<Built<FramedPage>> {
		const own = new PageAssets(this.#open.engine.assets);
		const posts = searchedPosts(this.#open.engine.site, this.#request.language);
		await forEachPost(posts, (post) => this.#rendering(post));
		let head: KeyedTag[] = value.head.filter(({ rank, tag }) => rank !== undefined || tag === 'script');
		for (const post of posts) {
			const rendering = await this.#rendering(post);
			if (rendering) head = inCascadeOrder([head, this.#renderings.readPiece(rendering).head]);
		}
		const script = keyedTag('script', { type: 'module', src: own.add('theme-search.js', searchScript()) });
		const others = value.head.filter(({ rank, tag }) => rank === undefined && tag !== 'script');
		return { value: { ...value, head: [...others, ...head, script] }, assets: [...assets, ...own.names], diagnostics };
	}

	/** An entry's list item. The words that were found take the place of its whole content. */
	async result(post: Post): Promise<Built<string> | undefined> {
		const rendering = await this.#rendering(post);
		if (!rendering) return undefined;
		const fill = (segments: readonly Segment[]): Segment[] =>
			fillHoles(segments, ({ kind }, { children }) =>
				kind === 'inside' ? ['<p data-search="excerpt"></p>'] : fill(children),
			);
		const { segments } = this.#renderings.readPiece(rendering);
		return { value: staticHtml(fill(segments)), assets: rendering.stored.record.assets, diagnostics: [] };
	}

	#rendering(post: Post): Promise<PieceRendering | undefined> {
		return remembered(this.#results, post.id, async () => {
			const { results } = await this.#template();
			return results && this.#renderings.alone(resultSource(results, post), this.#request);
		});
	}
}
