import { compareValues } from '../../src/values/compare.ts';
import type { Entries } from './entries.ts';
import type { Frames } from './frames/frames.ts';
import type { PageList } from './list-pages.ts';
import type { OpenSite } from './project.ts';
import { pluginHead } from './seo/plugin-head.ts';

/** An entry's id stands for its content, and a route for all the records that its page needs. Any thread can do either. */
export type Job = number | string;

/** A job leaves its results in the render cache. It makes no request to a live site's pages. */
export function jobRunner(
	open: OpenSite,
	entries: Entries,
	{ pages }: PageList,
	frames: Frames | undefined,
): (job: Job) => Promise<unknown> {
	const { seo, publicSite } = open.source;
	const hasHeads = seo !== undefined && !publicSite && !open.project.isDev;
	return async (job) => {
		if (typeof job === 'number') {
			const post = open.engine.site.post(job);
			return post && entries.pages(post);
		}
		const planned = pages.get(job);
		if (!planned) return undefined;
		if (planned.kind === 'entry') await entries.pages(planned.object);
		// A theme's lists often have longer excerpts, from which a summary's is then cut at no cost.
		if (frames) await frames.render(planned);
		if (planned.kind === 'entry') await entries.summary(planned.object);
		if (planned.kind === 'archive') await Promise.all(planned.posts.map((post) => entries.summary(post)));
		return hasHeads && pluginHead(open, entries, planned);
	};
}

/**
 * The routes in the order of their jobs. First come the `paged` ones, whose frames may add pages. Then lists, which need
 * little rendered, so that Astro has work while other threads render the entries. They go by date, so that each needs few new summaries.
 */
export function routesInOrder(
	pages: PageList['pages'],
	frames: Frames | undefined,
): { routes: string[]; paged: number } {
	const paged: string[] = [];
	const lists: [date: string, route: string][] = [];
	const others: string[] = [];
	for (const [route, planned] of pages) {
		if (frames?.mayAddPages?.(planned)) paged.push(route);
		else if (planned.kind === 'archive') lists.push([planned.posts.at(-1)?.date ?? '', route]);
		else others.push(route);
	}
	lists.sort(([a], [b]) => compareValues(b, a));
	return { routes: [...paged, ...lists.map(([, route]) => route), ...others], paged: paged.length };
}
