/** The addresses that the site's published files had in WordPress, which links from outside still use. */

import { uploadOf } from '../../../src/cache/assets.ts';
import { createPage } from '../../../src/engine/page-state.ts';
import { sizeInName } from '../../../src/optimize/images/candidates.ts';
import { hasCopiedType } from '../../../src/optimize/images/file-types.ts';
import type { Size } from '../../../src/optimize/images/inspect.ts';
import { copyAsNamed } from '../../../src/optimize/images/named-copy.ts';
import type { Media } from '../../../src/site/model.ts';
import { routesOf } from '../../../src/site/options.ts';
import { Home } from '../../../src/site/paths.ts';
import { splitLink } from '../../../src/site/redirects/rule.ts';
import { rulePath, rulePathOf } from '../../../src/site/redirects/site-rules.ts';
import { isNamed } from '../../../src/site/source-rules.ts';
import { remembered } from '../../../src/values/collections.ts';
import { isInShard, type Shard } from '../../options/shard.ts';
import type { OpenSite } from '../project.ts';
import type { Publication } from '../publication.ts';
import type { Redirects } from './gather.ts';

export interface OldUpload {
	/** Decoded, and without Astro's `base`. */
	path: string;
	isSize: boolean;
	/** The name of an asset to lead to. A size that shows the whole image leads to the image. */
	target(): Promise<string | undefined>;
	/** The name of an asset that is the file itself, in its own size and type. */
	copy(): Promise<string | undefined>;
}

/** A file on a CDN may have had the same path on the site. */
export function uploadPath({ engine: { site } }: OpenSite, link: string): string | undefined {
	const url = URL.parse(link, site.settings.home);
	const path =
		url && (rulePathOf(url, new Home(site.settings.home)) ?? /\/wp-content\/uploads\/.*/.exec(url.pathname)?.[0]);
	return path && hasCopiedType(path) ? rulePath(path) : undefined;
}

function isCropped(size: Size, { width, height }: Media): boolean {
	return !width || !height || Math.abs((size.width * height) / width - size.height) > 1.5;
}

/** The files that attachment pages and rules lead to. */
export function attachedFiles({ plain }: Redirects, shard?: Shard): string[] {
	return plain.flatMap(({ from, to, isUpload }) => (isUpload && to && isInShard(from, shard) ? to : []));
}

/** Those that pages have shown or linked to so far, and those `attached`. Whole files come first. */
export function oldUploads(publication: Publication, attached: readonly string[]): OldUpload[] {
	const { open } = publication;
	const { site, options } = open.engine;
	if (!options.images || !routesOf(options.pages).redirects) return [];
	const copies = new Map<string, Promise<string | undefined>>();
	/** It is made as for a link in a page, and so has no metadata. */
	const cleanCopy = (url: string): Promise<string | undefined> =>
		remembered(copies, url, async () => {
			const page = createPage(open.engine);
			await open.engine.images.file(url, page);
			return [...page.assets.names].find((name) => !uploadOf(name));
		});
	const all = new Map<string, OldUpload>();
	const add = (url: string, media?: Media, size?: Size): void => {
		const path = uploadPath(open, url);
		if (!path || all.has(path) || open.project.ownPaths.has(path)) return;
		const whole = () => cleanCopy(media?.url ?? url);
		const copy = async (): Promise<string | undefined> => {
			const name = await whole();
			return name && copyAsNamed(open.environment.assets, name, path, size);
		};
		all.set(path, {
			path,
			isSize: size !== undefined,
			copy,
			target: size && media && isCropped(size, media) ? copy : whole,
		});
	};
	const published = new Set([...publication.uploads, ...attached.map((url) => splitLink(url)[0])]);
	for (const url of [...published].sort()) {
		if (site.locate(url)?.kind !== 'file' || isNamed(options.extensions, 'privateUploads', url)) continue;
		const media = site.mediaByUrl(url);
		// A PDF's thumbnails are no sizes of it.
		if (!media?.mimeType.startsWith('image/')) {
			add(url);
			continue;
		}
		for (const it of [media.url, media.originalUrl ?? media.url]) add(it, media);
		for (const size of Object.values(media.sizes)) add(size.url, media, size);
		const size = sizeInName(new URL(url));
		// An edit may apply to a thumbnail alone, so one that the library does not list is made as its page's was.
		add(url, undefined, size);
	}
	return [...all.values()].sort((a, b) => Number(a.isSize) - Number(b.isSize));
}
