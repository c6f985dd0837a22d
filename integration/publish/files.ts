import { isInShard } from '../options/shard.ts';
import { decoded } from './extension-files.ts';
import { feedFiles } from './feeds/files.ts';
import type { Publication } from './publication.ts';
import { redirectHtml } from './redirect.ts';
import { formatPath } from './urls.ts';

export type FileContents = string | Uint8Array;

/** The files that need no layout, by their name in the output folder: formats, the feeds, the redirects and those of extensions. */
export async function plainFiles(publication: Publication): Promise<Map<string, () => Promise<FileContents>>> {
	const { engine, project, report } = publication.open;
	const { options, urls } = project;
	const { pages, isTaken, entryAbove } = await publication.plan();
	const files = new Map<string, () => Promise<FileContents>>();
	const claimed = new Set<string>();
	/** Says whether the path was free. */
	const add = (path: string, file: string, make: () => Promise<FileContents>): boolean => {
		if (isTaken(path) || claimed.has(file) || files.has(file)) return false;
		claimed.add(file);
		if (isInShard(entryAbove(path) ?? path, options.shard)) files.set(file, make);
		return true;
	};
	const redirect = (from: string, href: () => string | Promise<string>): boolean =>
		add(from, urls.file(from), async () => redirectHtml(await href(), urls.origin));

	for (const page of options.formats.length > 0 ? pages.values() : []) {
		if (page.kind !== 'entry' || page.index > 0 || page.list) continue;
		const cached = await publication.rendered.pages(page.object);
		for (const [index, { name, extension }] of options.formats.entries()) {
			const file = formatPath(page.path, extension).slice(1);
			if (name !== 'jsonld') files.set(file, async () => publication.rendered.readFormat(cached, index));
		}
	}
	const feeds = feedFiles(publication);
	for (const { path, file, make } of feeds.site) add(path, file, make);
	for (const file of await publication.rendered.extensionFiles()) {
		const { path, extension } = file;
		const isAdded =
			'to' in file
				? redirect(path, () => file.to.replace(/^\/[^?#]*/, (to) => urls.href(decoded(to))))
				: add(path, path.endsWith('/') ? urls.file(path) : path.slice(1), async () => file.body);
		if (isAdded) continue;
		const message = `The extension "${extension}" wants the path ${path}, which is taken, so what it gives for it is left out.`;
		report.add({ code: 'same-path', subject: path, message, hint: 'Give it another path.' });
	}
	for (const { path, file, make } of feeds.archives) add(path, file, make);
	for (const { from, to } of engine.site.redirects()) {
		if (to.startsWith('/')) redirect(from, () => urls.href(to));
		else if (/^https?:\/\//i.test(to) && URL.canParse(to)) redirect(from, () => publication.upload(to));
	}
	return files;
}
