import { searchPaths } from '../../src/site/languages.ts';
import type { Post } from '../../src/site/model.ts';
import { pagedPath } from '../../src/site/request.ts';
import { createProgress } from '../../src/values/progress.ts';
import { isInShard } from '../options/shard.ts';
import type { Entries } from './entries.ts';
import { forEachPost } from './for-each-post.ts';
import type { Frames } from './frames/frames.ts';
import { firstPageOf, type Planned } from './planned.ts';
import { type OpenSite, typesWithPages } from './project.ts';
import { prepareHeads } from './seo/plugin-head.ts';
import { routeOf } from './urls.ts';

const MOVE_HINT = 'Change a slug in WordPress, or a permalink in the option `pages`.';

export interface Plan {
	/** The pages that this build writes, by their route, which has `pages.base`. */
	pages: Map<string, Planned>;
	/** Whether a page has this path, in any part of a split build. */
	isTaken(path: string): boolean;
	/** The path of the nearest entry above this one. Only that entry's part of a split build knows its later pages. */
	entryAbove(path: string): string | undefined;
}

/** Decides which page each path shows, and renders what those pages need. The user's own pages come first. */
export async function planPages(open: OpenSite, entries: Entries, frames?: Frames): Promise<Plan> {
	const { environment, project, report, mount } = open;
	const { site } = open.engine;
	const { options, ownPaths, urls } = project;
	const routeFor = (path: string): string => routeOf(mount.place(path));
	const all = new Map<string, Planned>();
	const pages = options.shard ? new Map<string, Planned>() : all;
	const add = (planned: Planned, isOurs = isInShard(planned.path, options.shard)): void => {
		const route = routeFor(planned.path);
		const other = all.get(route);
		if (other && planned.kind === 'search') return;
		if (ownPaths.has(planned.path)) {
			const message = `Your own page at ${mount.place(planned.path)} takes the place of ${nameOf(planned)}.`;
			report.add({ code: 'own-page', subject: planned.path, message, level: 'note' });
			return;
		}
		if (routeOf(planned.path) === 'index' && urls.file(planned.path) === urls.file('/')) {
			const message = `With this \`build.format\`, ${nameOf(planned)} would overwrite the home page, so it is left out.`;
			report.add({ code: 'same-path', subject: planned.path, message, hint: MOVE_HINT });
			return;
		}
		if (other) {
			const message = `The path ${planned.path} belongs to both ${nameOf(other)} and ${nameOf(planned)}. It shows the first.`;
			report.add({ code: 'same-path', subject: planned.path, message, hint: MOVE_HINT });
			return;
		}
		all.set(route, planned);
		if (isOurs) pages.set(route, planned);
	};
	if (options.pages === false) return { pages, isTaken: ownPaths.has, entryAbove: () => undefined };

	const types = typesWithPages(site);
	for (const name of Object.keys(options.templates).filter(
		(it) => !['archive', 'post', 'page', ...types].includes(it),
	)) {
		const message = `The template "${name}" is not used, since the site has no post type of that name.`;
		report.add({
			code: 'unused-template',
			subject: name,
			message,
			hint: `Use archive, or one of ${types.join(', ')}.`,
		});
	}
	for (const post of site.entryPages()) add(firstPageOf(post));
	const isListed = site.archives().some(({ kind }) => kind === 'home');
	if (
		frames &&
		!isListed &&
		options.pages.home !== false &&
		!project.adapter().isLive &&
		site.query({ limit: 1 }).total > 0
	) {
		const message = 'No page has the list of posts, since the source does not say which is the posts page.';
		report.add({
			code: 'no-posts-page',
			subject: 'postsPage',
			message,
			hint: 'If WordPress has one, name it in `settings.postsPage`.',
			level: 'note',
		});
	}
	const size = site.settings.postsPerPage;
	for (const archive of site.archives()) {
		const { posts } = site.query(archive.query);
		const total = Math.max(1, Math.ceil(posts.length / size));
		for (let number = 1; number <= total; number++) {
			const [path, shown] = [pagedPath(archive.path, number, 'page'), posts.slice((number - 1) * size, number * size)];
			add({ kind: 'archive', path, page: number, object: archive, posts: shown, total });
		}
	}
	for (const path of environment.hasSearch ? searchPaths(site.settings) : []) add({ kind: 'search', path, page: 1 });

	const shown: Post[] = [];
	const listed = new Set<Post>();
	for (const page of pages.values()) {
		if (page.kind === 'entry') shown.push(page.object);
		if (page.kind === 'archive') for (const post of page.posts) listed.add(post);
	}
	const progress = createProgress('Rendering', 10_000, project.info);
	let done = 0;
	await forEachPost(shown, async (post) => {
		// A theme's lists often have longer excerpts, from which a summary's is then cut at no cost.
		await Promise.all([frames ?? entries.summary(post), entries.pages(post)]);
		progress('entries', ++done, shown.length);
	});
	for (const post of shown) {
		for (const [index, { path, part, list }] of (await entries.pages(post)).meta.pages.entries()) {
			if (index > 0) add({ kind: 'entry', path, page: part, object: post, index, list }, true);
		}
	}
	await prepareHeads(open, entries, [...pages.values()]);
	// Only the part of a split build that has a page learns of those that its frame brings, so they are its own.
	for (const planned of (await frames?.prepare([...pages.values()], [...all.values()])) ?? []) {
		if (!all.has(routeFor(planned.path))) add(planned, true);
	}
	if (frames) await forEachPost([...pages.values()], (planned) => frames.render(planned));
	await forEachPost([...new Set([...shown, ...listed])], (post) => entries.summary(post));
	// `/hello.html` and `/hello/` are one route but two files, so one can redirect to the other.
	const isWritten = (path: string, page = all.get(routeFor(path))): boolean =>
		page !== undefined && urls.file(page.path) === urls.file(path);
	const entryAbove = (path: string): string | undefined => {
		const parent = routeOf(path).replace(/\/?[^/]*$/, '');
		const page = all.get(routeFor(`/${parent}`));
		return page?.kind === 'entry' && page.index === 0 ? page.path : (parent && entryAbove(parent)) || undefined;
	};
	return { pages, isTaken: (path) => isWritten(path) || ownPaths.has(path), entryAbove };
}

function nameOf(planned: Planned): string {
	if (planned.kind === 'entry') return `the ${planned.object.type} "${planned.object.title}" (id ${planned.object.id})`;
	return planned.kind === 'archive' ? `the ${planned.object.kind} archive` : 'the search page';
}
