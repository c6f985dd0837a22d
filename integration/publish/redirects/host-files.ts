/** What a build writes for its redirects once its pages are done: each host's file, and the uploads that no rule leads to. */

import { ASSET_FOLDER } from '../../../src/cache/assets.ts';
import { counted } from '../../../src/report/summary.ts';
import { encodePath } from '../../../src/site/paths.ts';
import type { RedirectFormat } from '../../../src/site/redirects/options.ts';
import { rulePath } from '../../../src/site/redirects/site-rules.ts';
import { addTo, firstFew, lazy } from '../../../src/values/collections.ts';
import { siteFiles } from '../files.ts';
import { forEachPost } from '../for-each-post.ts';
import type { Publication } from '../publication.ts';
import { apache } from './formats/apache.ts';
import { cloudflare } from './formats/cloudflare.ts';
import type { Format, FormatContext } from './formats/format.ts';
import { netlify } from './formats/netlify.ts';
import { nginx } from './formats/nginx.ts';
import { vercel } from './formats/vercel.ts';
import { givesWayToFiles, type HostRule, hostRules } from './host-rules.ts';
import { canBeFile } from './pages.ts';
import { attachedFiles, type OldUpload, oldUploads, uploadPath } from './uploads.ts';

/** Cloudflare's lines join Netlify's, where both are wanted. */
export const FORMATS: Record<RedirectFormat, Format> = { netlify, cloudflare, vercel, apache, nginx };

export interface Output {
	/** The text of a file that this build has written, or nothing. */
	read(name: string): string;
	/** The names of all of them. */
	list(): string[];
}

export interface HostFiles {
	/** Text by name. */
	files: Map<string, string>;
	/** By name, the asset to copy there. */
	copies: Map<string, string>;
}

/** Apache runs `a.php.pdf`. */
const MAY_RUN = /\.(?:ph(?:p\d*|tml|ar|t)|cgi|pl|py|s?html?|aspx?|jsp)\.[^/]*$/i;

function reportOn(
	publication: Publication,
	format: string,
	changes: Map<string, HostRule[]>,
	isLeftOut: boolean,
): void {
	for (const [reason, rules] of changes) {
		const names = [...new Set(rules.filter(({ isOptional }) => !isOptional).map(({ name }) => name))];
		if (names.length === 0) continue;
		const what = `${counted(names.length, 'redirect')} (${firstFew(names, 20)})`;
		publication.open.report.add({
			code: isLeftOut ? 'redirect-not-written' : 'redirect-differs',
			subject: format,
			variant: reason,
			message: `The format ${format} ${isLeftOut ? 'cannot say' : 'only comes close to'} ${what}: ${reason}.`,
			hint: isLeftOut ? "Add such a rule in the host's own settings, or rewrite it as plain addresses." : undefined,
			level: isLeftOut ? 'warning' : 'note',
		});
	}
}

/** Of a split build's other parts, only the first pages are known. */
function servedPaths(publication: Publication, written: readonly string[]): string[] {
	const { site } = publication.open.engine;
	const { urls } = publication.open.project;
	const pages = [...site.entryPages(), ...site.archives()].map(({ path }) => urls.href(path));
	const assets = [...publication.assets].map((name) => `${ASSET_FOLDER}/${name}`);
	const files = [...written, ...assets].map((name) => urls.base + encodePath(name.replace(/(^|\/)index\.html$/, '$1')));
	return [...new Set([...pages, ...files])];
}

export async function hostFiles(
	publication: Publication,
	formats: Readonly<Partial<Record<RedirectFormat, Format>>>,
	output: Output,
): Promise<HostFiles> {
	const { open } = publication;
	const { urls, options } = open.project;
	const { redirects, redirectFiles } = await siteFiles(publication);
	const uploads = oldUploads(publication, attachedFiles(redirects, options.shard));
	const base = rulePath(urls.base);
	const files = new Map<string, string>();
	const targets = new Map<OldUpload, string>();
	const unsaid = new Set<string>();

	if (Object.keys(formats).length > 0) {
		// Every part of a split build writes the same rules, and knows only its own files. So those stay at their addresses.
		await forEachPost(options.shard ? [] : uploads, async (upload) => {
			const name = await upload.target();
			if (name) targets.set(upload, name);
		});
		const linkToUpload = (url: string): string | Promise<string> => {
			const path = options.shard && options.images ? uploadPath(open, url) : undefined;
			return path ? urls.base + encodePath(path).slice(1) : publication.upload(url);
		};
		const all = await hostRules(open, redirects, linkToUpload);
		const forUploads = uploads.flatMap((upload): HostRule | [] => {
			const name = targets.get(upload);
			const rule = { name: upload.path, from: base + upload.path.slice(1), status: 302, mindsSlash: true };
			return name ? { ...rule, to: open.environment.assets.url(name), isOptional: true, isOldUpload: true } : [];
		});
		const rules = [...all.filter((it) => !givesWayToFiles(it)), ...forUploads, ...all.filter(givesWayToFiles)];
		const served = lazy(() =>
			servedPaths(
				publication,
				output.list().filter((name) => !redirectFiles.has(name)),
			),
		);
		for (const [format, write] of Object.entries(formats)) {
			const [leftOut, notes] = [new Map<string, HostRule[]>(), new Map<string, HostRule[]>()];
			const context: FormatContext = {
				...{ base, served, isShared: 'netlify' in formats && 'cloudflare' in formats },
				own: (name) => files.get(name) ?? output.read(name),
				leaveOut: (rule, reason) => addTo(leftOut, reason, rule),
				note: (rule, difference) => addTo(notes, difference, rule),
			};
			for (const [name, text] of Object.entries(write(rules, context))) files.set(name, text);
			const missing = new Set([...leftOut.values()].flat());
			for (const { isOldUpload, name } of missing) if (isOldUpload) unsaid.add(name);
			for (const [difference, some] of notes)
				notes.set(
					difference,
					some.filter((it) => !missing.has(it)),
				);
			reportOn(publication, format, leftOut, true);
			reportOn(publication, format, notes, false);
		}
	}

	const copies = new Map<string, string>();
	await forEachPost(uploads, async (upload) => {
		const target = targets.get(upload);
		if (target && (!unsaid.has(upload.path) || Object.keys(formats).length > 1)) publication.use({ assets: [target] });
		if ((target && !unsaid.has(upload.path)) || !canBeFile(upload.path) || MAY_RUN.test(upload.path)) return;
		const name = await upload.copy();
		if (name) copies.set(upload.path.slice(1), name);
	});
	return { files, copies };
}
