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
