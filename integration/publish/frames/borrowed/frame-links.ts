import type { Location, Post, Site } from '../../../../src/site/model.ts';
import { pagedPath } from '../../../../src/site/request.ts';
import { type FurtherPages, LIST_PARAMETER, type Target } from './further-pages.ts';

/** The links of one borrowed page. */
export class FrameLinks {
	/** It also knows the further pages that those links lead to, so that the links pass leaves them there. */
	readonly site: Site;
	readonly #further: FurtherPages;
	readonly #base: URL;
	readonly #paths = new Map<string, string>();

	/** `base` is the page's URL in WordPress. */
	constructor(site: Site, further: FurtherPages, base: string) {
		this.#further = further;
		this.#base = new URL(base);
		const locate = (link: string): Location | undefined => {
			const [, url = '', rest = ''] = /^([^#]*)(.*)$/s.exec(link) ?? [];
			const path = this.#paths.get(url);
			return path ? { kind: 'page', path, rest } : site.locate(link);
		};
		this.site = { ...site, locate };
	}

	/** Learns where a link leads. `url` is the link to write in its place. `owner` is the entry whose content has it. */
	async follow(written: string, owner?: Post): Promise<{ target: Target; url?: string }> {
		const url = /^\s*(?:#|$)/.test(written) ? null : URL.parse(written, this.#base.href);
		if (!url) return { target: undefined };
		const { hash } = url;
		url.hash = '';
		// A loop's links repeat the page that another loop is on, and only one loop at a time can be on a later page here.
		const lists = [...url.searchParams].filter(([name]) => LIST_PARAMETER.test(name));
		const kept = lists.findLast(([name, value]) => this.#base.searchParams.get(name) !== value) ?? lists[0];
		if (kept && owner?.path && url.pathname === this.#base.pathname) {
			// A loop in an entry's content has its pages under that entry, and not under each list that shows it.
			const key = kept[0].replace(LIST_PARAMETER, '$1');
			return { target: undefined, url: this.site.url(pagedPath(owner.path, Number(kept[1]), key)) + hash };
		}
		for (const list of lists) if (list !== kept) url.searchParams.delete(list[0]);
		const target = await this.#further.targetOf(url.href);
		if (typeof target !== 'object') return { target };
		this.#paths.set(url.href, target.path);
		return { target, url: url.href + hash };
	}
}
