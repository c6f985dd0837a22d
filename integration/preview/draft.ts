import { GutenbergError } from '../../src/errors/error.ts';
import type { Post } from '../../src/site/model.ts';
import type { SourceDraft, SourceSite } from '../../src/site/source.ts';
import { openSite, type Project } from '../publish/project.ts';
import { Publication } from '../publish/publication.ts';
import { withoutReferrerPolicies } from './referrer.ts';

/** The site as it would be with one more entry published. Nothing of it is shared with the public site. */
export interface Draft {
	publication: Publication;
	post: Post;
	/** The paths of its pages. */
	paths: string[];
}

export interface DraftAddress {
	id: number;
	/** The signed path that shows it. */
	link: string;
	/** A private folder, for its renderings and images. */
	folder: string;
}

function withDraft(site: SourceSite, draft: SourceDraft): SourceSite {
	const over = <Item extends { id?: number }>(old: Item[] = [], added: Item[] = []): Item[] => {
		const ids = new Set(added.map(({ id }) => id));
		return [...old.filter(({ id }) => !ids.has(id)), ...added];
	};
	const published = site.entries.find(({ id }) => id === draft.entry.id);
	const isUnedited = published?.content === draft.entry.content;
	const entry = { ...(isUnedited && published), ...draft.entry, status: 'publish', hasPassword: false };
	return {
		...site,
		// Nothing that a plugin says of the public page is true of a draft.
		seo: undefined,
		entries: over(site.entries, [...(draft.entries ?? []), entry]),
		terms: over(site.terms, draft.terms),
		authors: over(site.authors, draft.authors),
		media: over(site.media, draft.media),
	};
}

/** Reads an entry's latest state from the source, and renders it. There is none for one that could have no page. */
export async function openDraft(project: Project, site: SourceSite, place: DraftAddress): Promise<Draft | undefined> {
	const { id, link, folder } = place;
	if (!site.readDraft) {
		throw new GutenbergError(
			'preview-not-set-up',
			'The preview cannot be shown, because drafts cannot be read from this source.',
			"Previews need a live site's REST API, WORDPRESS_USER and WORDPRESS_APP_PASSWORD in the server's environment, and a `network` other than 'none'.",
		);
	}
	const draft = await site.readDraft(id);
	if (!draft || draft.entry.status === 'trash') return undefined;

	const laterPages = new Set<string>();
	const { urls, options } = project;
	const href = (path: string): string =>
		laterPages.has(path) ? `${link}?page=${encodeURIComponent(path)}` : urls.href(path);
	const own: Project = {
		...project,
		cacheDir: folder,
		// A preview writes no files, and their hooks would take the draft for published.
		options: {
			...options,
			formats: [],
			extensions: options.extensions.map((it) => ({ ...it, routes: undefined, redirects: undefined })),
			rehypePlugins: [...options.rehypePlugins, withoutReferrerPolicies],
		},
		// Its files are reached only through the link. A query works whatever `trailingSlash` is.
		urls: { ...urls, href, base: `${link}?file=/` },
		assetsPrefix: undefined,
		// The page need not wait for its images.
		isDev: true,
	};
	const open = await openSite(own, { source: withDraft(site, draft), warnings: [] });
	const post = open.engine.site.post(id);
	if (!post?.path) return undefined;

	const first = new Publication(open);
	const { paths } = await first.entry(id).catch((error: unknown) => {
		first.retire();
		throw error;
	});
	if (paths.length === 1) return { publication: first, post, paths };
	// Only a rendering tells which pages there are, and the links to them must stay in the preview.
	for (const path of paths) laterPages.add(path);
	first.retire();
	return { publication: new Publication(open), post, paths };
}
