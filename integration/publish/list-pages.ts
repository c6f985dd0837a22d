import { searchPaths } from '../../src/site/languages.ts';
import { isThemed } from '../../src/site/options.ts';
import { pagedPath } from '../../src/site/request.ts';
import { isInShard } from '../options/shard.ts';
import { firstPageOf, type Planned } from './planned.ts';
import { type OpenSite, typesWithPages } from './project.ts';
import { routeOf } from './urls.ts';

const MOVE_HINT = 'Change a slug in WordPress, or a permalink in the option `pages`.';

/** Pages by their routes. */
export interface PageList {
	/** Of every part of a split build. */
	all: Map<string, Planned>;
	/** Those that this build writes. */
	pages: Map<string, Planned>;
	add(planned: Planned, isOurs?: boolean): void;
}

/** A route has `pages.base`. */
export const routeFor = ({ mount }: OpenSite, path: string): string => routeOf(mount.place(path));

/** Decides which page each path shows, as far as that needs nothing rendered. The user's own pages come first. */
export function listPages(open: OpenSite): PageList {
	const { environment, project, report, mount } = open;
	const { site } = open.engine;
	const { options, ownPaths, urls } = project;
	const all = new Map<string, Planned>();
	const pages = options.shard ? new Map<string, Planned>() : all;
	const add = (planned: Planned, isOurs = isInShard(planned.path, options.shard)): void => {
		const route = routeFor(open, planned.path);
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
	if (options.pages === false) return { all, pages, add };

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
		isThemed(options) &&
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
	return { all, pages, add };
}

function nameOf(planned: Planned): string {
	if (planned.kind === 'entry') return `the ${planned.object.type} "${planned.object.title}" (id ${planned.object.id})`;
	return planned.kind === 'archive' ? `the ${planned.object.kind} archive` : 'the search page';
}
