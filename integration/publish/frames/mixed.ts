import type { Content } from '../../../src/engine/engine.ts';
import { searchPath } from '../../../src/site/languages.ts';
import type { Post } from '../../../src/site/model.ts';
import { type PageRequest, plainRequest } from '../../../src/site/request.ts';
import { firstFew, lazy, remembered } from '../../../src/values/collections.ts';
import { type Planned, requestOf } from '../planned.ts';
import type { OpenSite } from '../project.ts';
import type { Built } from '../types.ts';
import type { BlockThemeFrames } from './block-theme/index.ts';
import type { FramedPage, Frames, ThemedPage } from './frames.ts';

/**
 * The frames of a live site's block theme. A template is rendered here, unless it holds something that only WordPress
 * can render, such as a plugin's block. Its pages are then borrowed, so that nothing is lost.
 */
export class MixedFrames implements Frames {
	readonly #open: OpenSite;
	readonly #rendered: BlockThemeFrames;
	readonly #borrowed: () => Promise<Frames>;
	readonly #byTemplate = new Map<string, Promise<Frames>>();
	/** The paths of the pages that only WordPress's own links told of. */
	readonly #found = new Set<string>();

	constructor(open: OpenSite, rendered: BlockThemeFrames, borrow: () => Promise<Frames>) {
		this.#open = open;
		this.#rendered = rendered;
		this.#borrowed = lazy(borrow);
	}

	async prepare(pages: readonly Planned[], all: readonly Planned[]): Promise<Planned[]> {
		// Every part of a split build judges a template by the same page.
		for (const planned of all) await this.#framesOf(planned);
		const ours: Planned[] = [];
		const theirs: Planned[] = [];
		for (const planned of pages) ((await this.#framesOf(planned)) === this.#rendered ? ours : theirs).push(planned);
		this.#rendered.count(all);
		const later = await this.#rendered.prepare(ours);
		const found = theirs.length > 0 ? await (await this.#borrowed()).prepare(theirs, all) : [];
		const known = new Set([...all, ...later].map(({ path }) => path));
		for (const { path } of found) if (!known.has(path)) this.#found.add(path);
		return [...later, ...found];
	}

	async render(planned: Planned): Promise<unknown> {
		return (await this.#framesOf(planned)).render(planned);
	}

	async page(planned: Planned, isPreview?: boolean): Promise<Built<FramedPage>> {
		return (await this.#framesOf(planned)).page(planned, isPreview);
	}

	async outline(planned: Planned): Promise<{ digest: string; assets: string[] }> {
		return (await this.#framesOf(planned)).outline(planned);
	}

	async around(path: string, title: string): Promise<Built<ThemedPage>> {
		return (await this.#framesFor(plainRequest(this.#open.engine.site, 'own-page', path))).around(path, title);
	}

	async part(slug: string, path: string): Promise<Built<Content>> {
		// No other part can be found again in a public page.
		const isFindable = slug === 'header' || slug === 'footer';
		const request = plainRequest(this.#open.engine.site, 'own-page', path);
		const frames = isFindable ? await this.#framesFor(request, slug) : this.#rendered;
		return frames.part(slug, path);
	}

	async searchResult(post: Post, language: string): Promise<Built<string> | undefined> {
		const path = searchPath(this.#open.engine.site.settings, language);
		return (await this.#framesOf({ kind: 'search', path, page: 1 })).searchResult?.(post, language);
	}

	#framesOf(planned: Planned): Promise<Frames> {
		return this.#found.has(planned.path)
			? this.#borrowed()
			: this.#framesFor(requestOf(planned, this.#open.engine.site));
	}

	#framesFor(request: PageRequest, part?: string): Promise<Frames> {
		const [kind, slug] = part ? ['part', part] : ['template', this.#rendered.templateOf(request)];
		return remembered(this.#byTemplate, `${kind} ${slug}`, async () => {
			const needs = await this.#rendered.needsOfWordPress(request, part);
			if (needs.length === 0) return this.#rendered;
			this.#open.report.add({
				code: 'borrowed-template',
				subject: slug,
				message: `The ${kind} "${slug}" has ${firstFew(needs, 3)}, which only WordPress can render, so ${part ? 'it is' : 'its pages are'} borrowed from the public site.`,
				hint: 'To have it rendered here, give each a component or a function, or list it in the `exclude` option.',
				level: 'note',
			});
			return this.#borrowed();
		});
	}
}
