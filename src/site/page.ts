import type { Report } from '../errors/diagnostic.ts';
import { type Condition, conditionsOf, type Question } from './conditions.ts';
import type { Post, Site } from './model.ts';
import type { ListPage, PageRequest } from './request.ts';

/**
 * What every layer may read of the page that is being rendered. Each layer extends it with what its own code reads.
 * A rendering is shared by all requests that would answer it alike, so ask `is` where that is enough, and read
 * `request` and `post` only when they are needed.
 */
export interface SitePage {
	readonly site: Site;
	readonly request: PageRequest;
	/** The entry that the request shows, or whose content this is. In an archive's template, the first that it lists. */
	readonly post: Post | undefined;
	/** The later page of a query loop that the request is for. */
	readonly list: ListPage | undefined;
	is(condition: Condition): boolean;
	readonly report: Report;
}

/** A page that notes what it is asked about its request. */
export class RequestPage implements SitePage {
	readonly site: Site;
	readonly report: Report;
	readonly asked = new Set<Question>();
	readonly #request: PageRequest;
	readonly #findPost: () => Post | undefined;
	#conditions: Condition[] | undefined;

	constructor(site: Site, request: PageRequest, findPost: () => Post | undefined, report: Report) {
		this.site = site;
		this.report = report;
		this.#request = request;
		this.#findPost = findPost;
	}

	get request(): PageRequest {
		this.asked.add('request');
		return this.#request;
	}

	get post(): Post | undefined {
		this.asked.add('post');
		return this.#findPost();
	}

	get list(): ListPage | undefined {
		this.asked.add('list');
		return this.#request.list;
	}

	is(condition: Condition): boolean {
		this.asked.add(condition);
		this.#conditions ??= conditionsOf(this.#request);
		return this.#conditions.includes(condition);
	}
}

/** The path of the entry's first page, which all of its pages share. */
export function permalinkOf(page: SitePage): string {
	return page.post?.path ?? page.request.path;
}
