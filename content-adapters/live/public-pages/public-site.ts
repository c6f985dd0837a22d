/** A live site's pages and files. It decides when a stored copy will do, and asks for nothing until something is wanted. */

import { LATEST, type PublicAnswer, type PublicSite } from '../../../src/site/public-site.ts';
import type { SourceSite } from '../../../src/site/source.ts';
import { lazy, remembered } from '../../../src/values/collections.ts';
import { digest, type Snapshot } from '../connection/cache.ts';
import { isExpired } from '../connection/changes.ts';
import { DESCRIBED_PAGES } from '../connection/public-file.ts';
import type { Session } from '../connection/session.ts';
import { httpUrl } from '../connection/values.ts';
import { pageCleaner } from '../content/addresses.ts';
import { NO_ENTRY } from '../content/template-samples.ts';
import { hasChanged } from './changed-page.ts';
import { answerOf, type Copy, openCopies } from './copies.ts';
import { createStatuses } from './statuses.ts';
import { Visitor, type Wanted } from './visitor.ts';

/** Page builders write a stylesheet for each entry here, and it changes with its entry. */
const GENERATED_FILE = /\/(?:uploads|cache|et-cache)\//;

/** Any page may show any record, in a sidebar or a menu. */
function recordsDigest({ site, showsGravatars }: Snapshot): string {
	const { entries, media = [], settings, terms, authors, comments, menus, theme } = site;
	const listed = entries.map((it) =>
		digest([it.id, it.link, it.modifiedGmt, it.terms, it.author, it.parent, it.sticky, it.featuredMedia, it.meta]),
	);
	const files = media.map(({ id, url, alt, modifiedGmt }) => digest([id, url, alt, modifiedGmt]));
	const design = [theme?.slug, theme?.userStyles, theme?.customizerCss];
	return digest([listed, files, settings, terms, authors, comments, menus, design, showsGravatars]);
}

/** Between them, these show the widgets and settings that no API tells a visitor of. */
function probesOf({ entries }: SourceSite, home: string): URL[] {
	const links = ['post', 'page'].map((type) => entries.find((it) => it.type === type && it.link !== `${home}/`)?.link);
	return [`${home}/`, ...links].flatMap((link) => httpUrl(link) ?? []);
}

function textOf(copy: Copy | undefined): string | undefined {
	const answer = copy && answerOf(copy);
	return typeof answer === 'object' ? answer.body().toString() : undefined;
}

export type FileWatcher = (about: string, url: URL, text: string) => void;

/** `folder` is the adapter's. There is no session when the network is off. */
export function createPublicSite(
	snapshot: Snapshot<{ root?: string; check?: { withheld: number[] } }>,
	folder: string,
	session: Session | undefined,
	onFile?: FileWatcher,
): PublicSite | undefined {
	const { site, state, showsGravatars = false } = snapshot;
	const home = site.settings?.home;
	const homeUrl = httpUrl(home);
	if (!home || !homeUrl) return undefined;
	const copies = openCopies(folder);
	const source = session?.settings.url.origin;
	const origin = source && (httpUrl(state.root)?.origin ?? source) === source ? source : homeUrl.origin;
	const visitor = session && new Visitor(session, homeUrl, origin, pageCleaner(site.authors, showsGravatars));
	/** By key, whether the site answered. Only that stays in memory. */
	const asked = new Map<string, Promise<boolean>>();

	/** While it is the same, so are the pages. */
	const currentStamp = lazy(async (): Promise<string> => {
		const probes = probesOf(site, home).map(async (url) => {
			const key = `page ${url.href}`;
			const last = copies.get(key);
			const copy = await visitor?.ask(url, 'page', '', last);
			const again = async (): Promise<string | undefined> => textOf(await visitor?.ask(url, 'page', ''));
			return { key, copy, isNew: copy && last && (await hasChanged(textOf(last) ?? '', textOf(copy) ?? '', again)) };
		});
		const probed = await Promise.all(probes);
		const designKey = `design ${home}`;
		const known = probed.some(({ isNew }) => isNew) ? undefined : copies.get(designKey);
		const design = known ?? copies.set(designKey, { stamp: String(Date.now()), checkedAt: Date.now() });
		const stamp = `${design.stamp} ${recordsDigest(snapshot)}`;
		for (const { key, copy } of probed) {
			if (copy) copies.set(key, { ...copy, stamp });
			asked.set(key, Promise.resolve(copy !== undefined));
		}
		return stamp;
	});

	async function get(link: string, wanted: Wanted, version?: string): Promise<PublicAnswer> {
		const url = httpUrl(link);
		if (!url) return 'absent';
		url.hash = '';
		const key = `${wanted} ${url.href}`;
		if (!visitor?.mayAsk(url)) {
			const copy = copies.get(key);
			return copy ? answerOf(copy) : 'offline';
		}
		// To read a sitemap needs none of the pages that the stamp is made from.
		const stamp = version === LATEST && wanted === 'file' ? '' : await currentStamp();
		let copy: Copy | undefined;
		const isAnswered = await remembered(asked, version ? `${key} ${version}` : key, async () => {
			copy = copies.get(key);
			// A theme's code may be edited with no sign on any page.
			const isCode = /css|javascript/.test(copy?.found?.type ?? '') && !GENERATED_FILE.test(url.pathname);
			const isSame = version ? version !== LATEST && copy?.version === version : copy?.stamp === stamp;
			if (copy && isSame && !isExpired(copy.checkedAt, Date.now()) && !(isCode && copy.conditions)) return true;
			const answer = await visitor.ask(url, wanted, stamp, copy);
			if (answer) copy = copies.set(key, { ...answer, version: version ?? copy?.version });
			return answer !== undefined;
		});
		const latest = copy ?? copies.get(key);
		return latest ? answerOf(latest, !isAnswered) : 'failed';
	}

	return {
		withheld: state.check?.withheld,
		isDescribed: snapshot.readable?.includes(DESCRIBED_PAGES) ?? false,
		page: (url, version) => get(url, 'page', version),
		statuses: createStatuses(home, copies, session, visitor),
		notFoundPage: () => get(home + NO_ENTRY, 'not-found'),
		file: (url, version) => get(url, 'file', version),
		watch(link, about) {
			const url = httpUrl(link);
			if (!onFile || !visitor || !url) return;
			const body = textOf(copies.get(`file ${url.href}`));
			if (body !== undefined) onFile(about, visitor.toServer(url), body);
		},
	};
}
