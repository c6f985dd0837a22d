import { GutenbergError } from '../../src/errors/error.ts';
import type { Post } from '../../src/site/model.ts';
import { lazy } from '../../src/values/collections.ts';
import { createProgress } from '../../src/values/progress.ts';
import type { Entries } from './entries.ts';
import { forEachPost } from './for-each-post.ts';
import type { Frames } from './frames/frames.ts';
import { jobRunner, routesInOrder } from './jobs.ts';
import { listPages, type PageList, routeFor } from './list-pages.ts';
import { withOnePage } from './one-page.ts';
import type { Planned } from './planned.ts';
import type { OpenSite } from './project.ts';
import { type HandedPage, Schedule } from './schedule.ts';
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
	/** After `reach`, the page as another thread has finished it, if one has. */
	handed(route: string): HandedPage | undefined;
	/** Waits until every page has what it needs, and so the report is whole. */
	finish(): Promise<void>;
}

/** A plan that other threads may already be working on. */
export interface Planning {
	/** Whether pages are still rendered once the plan is there. */
	overlaps: boolean;
	/** Renders what the plan needs: with an overlap only what can add pages, and otherwise everything. */
	plan(): Promise<Plan>;
}

const FINISHED: Pick<Plan, 'reach' | 'handed' | 'finish'> = {
	reach: () => undefined,
	handed: () => undefined,
	finish: async () => {},
};

/** Lists the pages, and sets other threads to work where the project's `pace` has any. */
export async function startPlanning(open: OpenSite, entries: Entries, frames?: Frames): Promise<Planning> {
	const { project } = open;
	const list = listPages(open);
	const { all, pages } = list;
	const paths = { pages, ...pathTests(open, list) };
	if (project.options.pages === false)
		return { overlaps: false, plan: async () => ({ ...paths, order: [], ...FINISHED }) };
	// Links to their paths are not dead, which every thread has to know.
	await entries.extensionFiles();
	const shown = [...pages.values()].flatMap((planned) => (planned.kind === 'entry' ? planned.object : []));
	const pace = project.pace?.(open, entries, shown.length);
	pace?.crew?.consider(1);
	frames?.count?.([...all.values()]);

	// Borrowed frames find further pages only once they have every entry.
	const overlaps = pace?.overlaps === true && (!frames || frames.mayAddPages !== undefined);
	const plain = overlaps ? await withOnePage(open, entries.cache, shown) : undefined;
	const early = shown.filter(({ id }) => !plain?.has(id));
	const { routes, paged } = routesInOrder(pages, frames);
	// A live site's frames and heads are asked of it, which `prepare` and `prepareHeads` do once all entries are known.
	const isLive = open.source.publicSite !== undefined;
	const run = jobRunner(open, entries, list, isLive ? undefined : frames);
	const progress = createProgress('Rendering', 10_000, project.info);
	const schedule = new Schedule([...early.map(({ id }) => id), ...routes], run, pace?.crew, progress);

	const plan = async (): Promise<Plan> => {
		await schedule.through(early.length + paged);
		await addLaterPages(early, entries, list);
		if (isLive) await prepareHeads(open, entries, [...pages.values()]);
		// Only the part of a split build that has a page learns of those that its frame brings, so they are its own.
		for (const planned of (await frames?.prepare([...pages.values()], [...all.values()])) ?? []) {
			if (!all.has(routeFor(open, planned.path))) list.add(planned, true);
		}
		const later = [...pages.keys()].slice(routes.length);
		const finish = async (): Promise<void> => {
			await schedule.finish();
			await forEachPost(later, run);
			if (!isLive) await prepareHeads(open, entries, []);
			else if (frames && !project.isDev) await forEachPost([...pages.values()], (planned) => frames.render(planned));
			for (const post of shown)
				if (plain?.has(post.id) && (await entries.pages(post)).meta.pages.length > 1) throw unplanned(post);
		};
		if (overlaps)
			return {
				...paths,
				order: [...routes, ...later],
				reach: (at) => schedule.reach(early.length + at),
				handed: (route) => pace?.crew?.handed(route),
				finish,
			};
		await finish();
		return { ...paths, order: pace ? [...routes, ...later] : [...pages.keys()], ...FINISHED };
	};
	return { overlaps, plan: lazy(plan) };
}

async function addLaterPages(posts: readonly Post[], entries: Entries, { add }: PageList): Promise<void> {
	await forEachPost(posts, (post) => entries.pages(post));
	for (const post of posts) {
		for (const [index, { path, part, list }] of (await entries.pages(post)).meta.pages.entries()) {
			if (index > 0) add({ kind: 'entry', path, page: part, object: post, index, list }, true);
		}
	}
}

function unplanned({ path }: Post): GutenbergError {
	return new GutenbergError(
		'unexpected-error',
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
