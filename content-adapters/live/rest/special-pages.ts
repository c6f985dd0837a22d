/** Older sites tell only an administrator their front and posts pages, but the public pages show both. */
import { HttpError } from '../../../src/http/error.ts';
import type { Settings } from '../../../src/site/settings-model.ts';
import type { SourceEntry } from '../../../src/site/source.ts';
import { type FetchFailure, mayBeTemporary, requestPage } from '../connection/public-file.ts';
import { linkedUrl, readPublicPage } from '../connection/public-page.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import type { Api } from '../rest-api/api.ts';
import { onApiOrigin } from '../rest-api/settings.ts';

const MAX_PROBES = 30;

async function isPostsPage({ session }: Api, url: URL): Promise<boolean | FetchFailure> {
	const allow = (next: URL): boolean => next.origin === url.origin;
	const head = await session
		.request(url, { method: 'HEAD', allow })
		.catch((error) => (error instanceof HttpError ? undefined : Promise.reject(error)));
	// Every other page links to its own record in the API. A page cache drops both links.
	if (head?.status === 200 && linkedUrl(head, 'alternate')) return false;
	if (head?.status === 200 && linkedUrl(head, 'https://api.w.org/')) return head.url.href === url.href;
	const page = await requestPage(session, url, { allow });
	return typeof page === 'string' ? page : readPublicPage(page).bodyClasses.includes('blog');
}

export async function findSpecialPages(
	api: Api,
	home: string | undefined,
	entries: readonly SourceEntry[],
	{ last, warn }: SyncContext,
): Promise<Partial<Settings>> {
	const pages = entries.filter(({ type }) => type === 'page');
	const front = pages.find(({ link }) => link?.replace(/\/$/, '') === home);
	if (!front) return {};
	const known = pages.find(({ id }) => id === last?.site.settings?.postsPage);
	// WordPress shows none of the posts page's content, so it is mostly empty.
	const rank = (page: SourceEntry): number => (page === known ? -1 : page.content.length);
	const candidates = pages.filter((page) => page !== front).sort((first, second) => rank(first) - rank(second));
	let unanswered: SourceEntry | undefined;
	for (const page of candidates.slice(0, MAX_PROBES)) {
		const url = onApiOrigin(api, home, page.link);
		const verdict = url && (await isPostsPage(api, url));
		if (verdict === true) return { frontPage: front.id, postsPage: page.id };
		if (mayBeTemporary(verdict)) unanswered ??= page;
		if (known && unanswered === known) break;
	}
	if (unanswered) {
		warn(
			`${unanswered.link} did not answer, so it is not known whether it is the posts page${unanswered === known ? ', as it was' : ''}.`,
			"Build again when it does, or use an administrator's credentials.",
		);
	}
	return { frontPage: front.id, postsPage: unanswered === known ? known?.id : undefined };
}
