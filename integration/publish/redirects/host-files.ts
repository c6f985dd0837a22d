/** What a build writes for its redirects once its pages are done: each host's file, and the uploads that no rule leads to. */

import { ASSET_FOLDER } from '../../../src/cache/assets.ts';
import { encodePath } from '../../../src/site/paths.ts';
import type { RedirectFormat } from '../../../src/site/redirects/options.ts';
import { rulePath } from '../../../src/site/redirects/site-rules.ts';
import { lazy } from '../../../src/values/collections.ts';
import { siteFiles } from '../files.ts';
import { forEachPost } from '../for-each-post.ts';
import type { Publication } from '../publication.ts';
import { apache } from './formats/apache.ts';
import { cloudflare } from './formats/cloudflare.ts';
import type { Format, FormatContext } from './formats/format.ts';
import { netlify } from './formats/netlify.ts';
import { nginx } from './formats/nginx.ts';
import { vercel } from './formats/vercel.ts';
import type { Redirects } from './gather.ts';
import { givesWayToFiles, type HostRule, hostRules } from './host-rules.ts';
import { reportFormat, reportUnreadVercelFile } from './messages.ts';
import { canBeFile } from './pages.ts';
import { attachedFiles, type OldUpload, oldUploads, uploadPath } from './uploads.ts';

/** Cloudflare's lines join Netlify's, where both are wanted. */
export const FORMATS: Record<RedirectFormat, Format> = { netlify, cloudflare, vercel, apache, nginx };

export type Formats = Partial<Record<RedirectFormat, Format>>;

interface Output {
	/** The text of a file that this build has written, or nothing. */
	read(name: string): string;
	/** The names of all of them. */
	list(): string[];
}

interface HostFiles {
	/** Text by name. */
	files: Map<string, string>;
	/** By name, the asset to copy there. */
	copies: Map<string, string>;
}

/** Apache runs `a.php.pdf`. */
const MAY_RUN = /\.(?:ph(?:p\d*|tml|ar|t)|cgi|pl|py|s?html?|aspx?|jsp)\.[^/]*$/i;

/** Of a split build's other parts, only the first pages are known. */
function servedPaths(publication: Publication, written: readonly string[]): string[] {
	const { site } = publication.open.engine;
	const { urls } = publication.open.project;
	const pages = [...site.entryPages(), ...site.archives()].map(({ path }) => urls.href(path));
	const assets = [...publication.assets].map((name) => `${ASSET_FOLDER}/${name}`);
	const files = [...written, ...assets].map((name) => urls.base + encodePath(name.replace(/(^|\/)index\.html$/, '$1')));
	return [...new Set([...pages, ...files])];
}

/** Every part of a split build writes the same rules, and knows only its own files. So those stay at their addresses. */
async function rulesWithUploads(
	publication: Publication,
	redirects: Redirects,
	uploads: readonly OldUpload[],
	output: Output,
) {
	const { open } = publication;
	const { urls, options } = open.project;
	const { place } = open.mount;
	const targets = new Map<string, string>();
	await forEachPost(options.shard ? [] : uploads, async ({ path, target }) => {
		const name = await target();
		if (name) targets.set(path, name);
	});
	const linkToUpload = (url: string): string | Promise<string> => {
		const path = options.shard && options.images ? uploadPath(open, url) : undefined;
		return path ? urls.base + encodePath(place(path)).slice(1) : publication.upload(url);
	};
	const all = await hostRules(open, redirects, linkToUpload, output.list);
	const forUploads = uploads.flatMap(({ path }): HostRule | [] => {
		const name = targets.get(path);
		// A copy's name changes with its file, so a browser must not remember the way to it.
		const rule = { name: path, from: rulePath(urls.base) + place(path).slice(1), status: 302, mindsSlash: true };
		return name ? { ...rule, to: open.environment.assets.url(name), isOptional: true, isOldUpload: true } : [];
	});
	return {
		targets,
		rules: [...all.filter((it) => !givesWayToFiles(it)), ...forUploads, ...all.filter(givesWayToFiles)],
	};
}

export async function hostFiles(publication: Publication, formats: Formats, output: Output): Promise<HostFiles> {
	const { open } = publication;
	const { urls, options } = open.project;
	const { redirects, redirectFiles } = await siteFiles(publication);
	const uploads = oldUploads(publication, attachedFiles(redirects, options.shard));
	const files = new Map<string, string>();
	const wanted = Object.entries(formats);
	const { rules = [], targets } =
		wanted.length > 0 ? await rulesWithUploads(publication, redirects, uploads, output) : {};
	const served = lazy(() =>
		servedPaths(
			publication,
			output.list().filter((name) => !redirectFiles.has(name)),
		),
	);
	/** By an upload's path, how many formats have no rule for it. */
	const unsaid = new Map<string, number>();
	for (const [format, write] of wanted) {
		const [leftOut, notes] = [new Map<HostRule, string>(), new Map<HostRule, string>()];
		const context: FormatContext = {
			...{ base: rulePath(urls.base), served, isShared: 'netlify' in formats && 'cloudflare' in formats },
			own: (name) => files.get(name) ?? output.read(name),
			leaveOut: (rule, reason) => leftOut.set(rule, reason),
			note: (rule, difference) => notes.set(rule, difference),
		};
		for (const [name, text] of Object.entries(write(rules, context))) files.set(name, text);
		for (const { isOldUpload, name } of leftOut.keys()) if (isOldUpload) unsaid.set(name, (unsaid.get(name) ?? 0) + 1);
		reportFormat(open, format, leftOut, notes);
	}
	if (files.has('vercel.json') && open.project.env.VERCEL) reportUnreadVercelFile(open);

	const copies = new Map<string, string>();
	await forEachPost(uploads, async ({ path, copy }) => {
		const target = targets?.get(path);
		if (target && unsaid.get(path) !== wanted.length) publication.use({ assets: [target] });
		if ((target && !unsaid.has(path)) || !canBeFile(path) || MAY_RUN.test(path)) return;
		const name = await copy();
		if (name) copies.set(open.mount.place(path).slice(1), name);
	});
	return { files, copies };
}
