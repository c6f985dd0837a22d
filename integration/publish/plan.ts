import { GutenbergError } from '../../src/errors/error.ts';
import type { Post } from '../../src/site/model.ts';
import { createProgress } from '../../src/values/progress.ts';
import type { Entries } from './entries.ts';
import { forEachPost } from './for-each-post.ts';
import type { Frames } from './frames/frames.ts';
import { type Job, jobRunner } from './jobs.ts';
import { listPages, type PageList, routeFor } from './list-pages.ts';
import { onePageTest } from './one-page.ts';
import type { Planned } from './planned.ts';
import type { OpenSite } from './project.ts';
import { Schedule } from './schedule.ts';
import { prepareHeads } from './seo/plugin-head.ts';
import { routeOf } from './urls.ts';

export interface Plan {
	/** The pages that this build writes, by their route, which has `pages.base`. */
	pages: Map<string, Planned>;
	/** Whether a page has this path, in any part of a split build. */
	isTaken(path: string): boolean;
	/** The path of the nearest entry above this one. Only that entry's part of a split build knows its later pages. */
	entryAbove(path: string): string | undefined;
	/** The routes in the order in which their pages get ready. */
	order: readonly string[];
	/** Waits, if it must, for what the page at this place in `order` needs. It also starts on the pages after that. */
	reach(place: number): Promise<void> | undefined;
	/** Waits until every page has what it needs, and so the report is whole. */
	finish(): Promise<void>;
}

const FINISHED: Pick<Plan, 'reach' | 'finish'> = { reach: () => undefined, finish: async () => {} };

/** Lists the pages and renders what they need. At a `pace` that overlaps, only what can add pages is waited for. */
export async function planPages(open: OpenSite, entries: Entries, frames?: Frames): Promise<Plan> {
	const { project } = open;
	const list = listPages(open);
	const { all, pages, add } = list;
	if (project.options.pages === false) return { pages, ...pathTests(open, list), order: [], ...FINISHED };
	// Links to their paths are not dead, which every thread has to know.
	await entries.extensionFiles();
	const listed = [...pages];
	const shown = listed.flatMap(([, planned]) => (planned.kind === 'entry' ? planned.object : []));
	const pace = project.pace?.(open, entries, shown.length);
	frames?.count?.([...all.values()]);

	// Borrowed frames find further pages only once they have every entry.
	const overlaps = pace?.overlaps && (!frames || frames.mayAddPages !== undefined);
	const isOnePage = overlaps ? onePageTest(open.engine) : () => false;
	const atHand = new Set(shown.filter((post) => entries.hasPagesAtHand(post)));
	const unsure = shown.filter((post) => !atHand.has(post) && !isOnePage(post));
	const mayAddPages = ([, planned]: [string, Planned]): boolean => frames?.mayAddPages?.(planned) ?? false;
	const paged = listed.filter(mayAddPages);
	// Lists come first: they need little rendered, so Astro has work while other threads render the entries.
	const [lists, others] = [true, false].map((isList) =>
		listed.filter((it) => (it[1].kind === 'archive') === isList && !mayAddPages(it)),
	);
	const routes = [paged, lists ?? [], others ?? []].flat().map(([route]) => route);
	// A live site's frames and heads are asked of it, which `prepare` and `prepareHeads` do once all entries are known.
	const isLive = open.source.publicSite !== undefined;
	const jobs: Job[] = [...unsure.map(({ id }) => id), ...routes];
	const run = jobRunner(open, entries, list, isLive ? undefined : frames);
	const progress = createProgress('Rendering', 10_000, project.info);
	const schedule = new Schedule(jobs, run, pace?.crew, progress);

	await schedule.through(unsure.length + paged.length);
	const known = new Set([...atHand, ...unsure]);
	await forEachPost([...known], (post) => entries.pages(post));
	for (const post of shown.filter((it) => known.has(it))) {
		for (const [index, { path, part, list }] of (await entries.pages(post)).meta.pages.entries()) {
			if (index > 0) add({ kind: 'entry', path, page: part, object: post, index, list }, true);
		}
	}
	if (isLive) await prepareHeads(open, entries, [...pages.values()]);
	// Only the part of a split build that has a page learns of those that its frame brings, so they are its own.
	for (const planned of (await frames?.prepare([...pages.values()], [...all.values()])) ?? []) {
		if (!all.has(routeFor(open, planned.path))) add(planned, true);
	}
	const later = [...pages.keys()].slice(listed.length);
	const unrendered = shown.filter((post) => !known.has(post));
	const finish = async (): Promise<void> => {
		await schedule.finish();
		await forEachPost(later, run);
		if (!isLive) await prepareHeads(open, entries, []);
		if (isLive && frames && !project.isDev) await forEachPost([...pages.values()], (planned) => frames.render(planned));
		for (const post of unrendered) if ((await entries.pages(post)).meta.pages.length > 1) throw unplanned(post);
	};
	if (!overlaps) {
		await finish();
		return { pages, ...pathTests(open, list), order: [...pages.keys()], ...FINISHED };
	}
	const first = unsure.length;
	return {
		pages,
		...pathTests(open, list),
		order: [...routes, ...later],
		reach: (place) => schedule.reach(first + place),
		finish,
	};
}

function unplanned({ path }: Post): GutenbergError {
	return new GutenbergError(
		`The entry ${path} turned out to have later pages, after Astro was told the routes.`,
		'Please report it. Meanwhile, set the environment variable ASTRO_GUTENBERG_THREADS to 0.',
	);
}

function pathTests(open: OpenSite, { all }: PageList): Pick<Plan, 'isTaken' | 'entryAbove'> {
	const { ownPaths, urls } = open.project;
	// `/hello.html` and `/hello/` are one route but two files, so one can redirect to the other.
	const isWritten = (path: string, page = all.get(routeFor(open, path))): boolean =>
		page !== undefined && urls.file(page.path) === urls.file(path);
	const entryAbove = (path: string): string | undefined => {
		const parent = routeOf(path).replace(/\/?[^/]*$/, '');
		const page = all.get(routeFor(open, `/${parent}`));
		return page?.kind === 'entry' && page.index === 0 ? page.path : (parent && entryAbove(parent)) || undefined;
	};
	return { isTaken: (path) => isWritten(path) || ownPaths.has(path), entryAbove };
}
