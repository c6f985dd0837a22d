/** What a site under `pages.base` cannot do by itself, since the root is the user's. */
import { Home } from '../../src/site/paths.ts';
import { folderRules } from '../../src/site/redirects/former-folders.ts';
import { rulePath } from '../../src/site/redirects/site-rules.ts';
import { isInShard } from '../options/shard.ts';
import type { OpenSite } from './project.ts';
import { makesRobots, makesSitemap, ROBOTS_PATH, SITEMAP_PATH } from './sitemap/makers.ts';

type Advice = { subject: string; message: string; hint: string } | undefined;

function onSitemap(open: OpenSite, robots: string): Advice {
	const { urls, options } = open.project;
	const url = urls.origin + urls.href(SITEMAP_PATH);
	// A robots.txt that a server renders cannot be read here.
	const isUnknown = robots === '' && open.outer.ownPaths.has(ROBOTS_PATH);
	const isMade = makesSitemap(open) && isInShard(SITEMAP_PATH, options.shard);
	if (!isMade || makesRobots(open) || isUnknown || robots.includes(url)) return undefined;
	const message =
		"Crawlers look for a sitemap only in the site's robots.txt, which does not name the one under `pages.base`.";
	return { subject: SITEMAP_PATH, message, hint: `Add this line to public/robots.txt: Sitemap: ${url}` };
}

function onFormerAddresses({ engine: { site }, project: { urls, options }, mount }: OpenSite): Advice {
	const home = new Home(site.settings.home);
	if (!urls.origin || !home.hasHost(new URL(urls.origin)) || folderRules(options).length > 0) return undefined;
	const [root, folder] = [rulePath(urls.base), rulePath(new URL(`${home.url}/`).pathname)];
	const moved = site.entryPages().find(({ path }) => folder + path.slice(1) !== root + mount.place(path).slice(1));
	if (!moved || !folder.startsWith(root)) return undefined;
	return {
		subject: 'redirects',
		message: `WordPress's addresses on this host, such as ${folder + moved.path.slice(1)}, do not lead to ${mount.base}.`,
		hint: `Add { from: '${folder.slice(root.length - 1)}*', to: '${mount.base}:splat' } to \`redirects.rules\`, and your host to \`redirects.formats\`. Your own pages keep their addresses.`,
	};
}

function onList({ engine: { site }, mount }: OpenSite): Advice {
	const list = site.archives().find(({ kind, path }) => kind === 'home' && path === mount.base);
	if (!list || !mount.repeatsBase) return undefined;
	return {
		subject: 'home',
		message: `The front page is at ${mount.base}, so the list of posts is at ${mount.place(list.path)}.`,
		hint: `Name WordPress's posts page in \`settings.postsPage\`, or set \`pages.home\`: '${mount.base}' puts the list in the front page's place.`,
	};
}

/** `robots` is the text of the output's robots.txt. */
export function adviseOnMount(open: OpenSite, robots: string): void {
	if (open.mount.base === '/') return;
	for (const advice of [onSitemap(open, robots), onFormerAddresses(open), onList(open)])
		if (advice) open.report.add({ ...advice, code: 'pages-base', level: 'note' });
}
