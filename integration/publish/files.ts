import { isInShard } from '../options/shard.ts';
import { feedFiles } from './feeds/files.ts';
import { feedMoves } from './feeds/moves.ts';
import type { Publication } from './publication.ts';
import { movesOfDeadLinks } from './redirects/dead-links.ts';
import { gatherRedirects, type Move, type Redirects } from './redirects/gather.ts';
import { redirectPages } from './redirects/pages.ts';
import { crawlerAddresses } from './sitemap/old-addresses.ts';
import { formatPath } from './urls.ts';

export type FileContents = string | Uint8Array;

export interface SiteFiles {
	/** Those that need no layout, by their name in the output folder: formats, the feeds, the redirects and those of extensions. */
	files: Map<string, () => Promise<FileContents>>;
	redirects: Redirects;
	/** The names of those that only lead on. */
	redirectFiles: Set<string>;
	/** Whether the site has a page or a file at a path, in any part of a split build. */
	isServed(path: string): boolean;
}

const planned = new WeakMap<Publication, Promise<SiteFiles>>();

export function siteFiles(publication: Publication): Promise<SiteFiles> {
	const known = planned.get(publication) ?? planFiles(publication);
	planned.set(publication, known);
	return known;
}

async function planFiles(publication: Publication): Promise<SiteFiles> {
	const { project, report, mount } = publication.open;
	const { options, urls } = project;
	/** That of a path which is a file's. */
	const nameOf = (path: string): string => mount.place(path).slice(1);
	const { pages, isTaken, entryAbove } = await publication.plan();
	const files = new Map<string, () => Promise<FileContents>>();
	const claimed = new Set<string>();
	/** Says whether the path was free. */
	const add = (path: string, file: string, make: () => Promise<FileContents>): boolean => {
		if (isTaken(path) || claimed.has(file) || files.has(file) || reserved.has(file)) return false;
		claimed.add(file);
		if (isInShard(entryAbove(path) ?? path, options.shard)) files.set(file, make);
		return true;
	};
	const isServed = (path: string): boolean =>
		isTaken(path) || [urls.file(path), nameOf(path)].some((file) => claimed.has(file) || files.has(file));
	const moves: Move[] = [];
	/** The files that the pages of extensions' redirects will be. */
	const reserved = new Set<string>();
	const redirect = (from: string, to: string): boolean => {
		if (isServed(from) || reserved.has(urls.file(from))) return false;
		reserved.add(urls.file(from));
		moves.push({ from, to });
		return true;
	};

	for (const page of options.formats.length > 0 ? pages.values() : []) {
		if (page.kind !== 'entry' || page.index > 0 || page.list) continue;
		const cached = await publication.rendered.pages(page.object);
		for (const [index, { name, extension }] of options.formats.entries()) {
			const file = nameOf(formatPath(page.path, extension));
			if (name !== 'jsonld') files.set(file, async () => publication.rendered.readFormat(cached, index));
		}
	}
	const feeds = feedFiles(publication);
	for (const { path, file, make } of feeds.site) add(path, file, make);
	moves.push(...feedMoves(publication.open).filter(({ from, query }) => query || !isTaken(from)));
	for (const file of await publication.rendered.extensionFiles()) {
		const { path, extension } = file;
		const isAdded =
			'to' in file
				? redirect(path, file.to)
				: add(path, path.endsWith('/') ? urls.file(path) : nameOf(path), async () => file.body);
		if (isAdded) continue;
		const message = `The extension "${extension}" wants the path ${path}, which is taken, so what it gives for it is left out.`;
		report.add({ code: 'same-path', subject: path, message, hint: 'Give it another path.' });
	}
	for (const { path, file, make } of feeds.archives) add(path, file, make);
	// These are made last, from Astro's pages too. No redirect may take their names.
	const forCrawlers = await crawlerAddresses(publication.open);
	for (const path of forCrawlers.paths) claimed.add(nameOf(path));
	moves.push(...forCrawlers.moves);
	moves.push(...(await movesOfDeadLinks(publication.open)));
	reserved.clear();
	const kept = (): string[] => {
		const { site } = publication.open.engine;
		// All parts of a split build must agree, and only first pages are known to all.
		const later = options.shard ? [] : [...pages.values()].filter(({ kind }) => kind !== 'search');
		const all = [...site.entryPages(), ...site.archives(), ...later, ...feeds.archives];
		return [...new Set(all.map(({ path }) => path))];
	};
	const redirects = { ...gatherRedirects(publication.open, moves, isServed), kept };
	const leading = redirectPages(publication, redirects.plain, isServed).filter((it) => add(it.path, it.file, it.make));
	return { files, redirects, isServed, redirectFiles: new Set(leading.map(({ file }) => file)) };
}
