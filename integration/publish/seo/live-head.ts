/** The head that a live site gives one of our pages, still with WordPress's URLs. */
import type { Diagnostic } from '../../../src/errors/diagnostic.ts';
import { label } from '../../../src/render/labels.ts';
import { homePath } from '../../../src/site/languages.ts';
import { isNoindex, metaIn, type PageHead } from '../../../src/site/seo/head.ts';
import { lazy, remembered } from '../../../src/values/collections.ts';
import { createAddresses } from '../frames/borrowed/addresses.ts';
import { firstPageOf, NOT_FOUND, type Planned } from '../planned.ts';
import type { OpenSite } from '../project.ts';
import { fromFirstPage, fromSecondPage } from './later-pages.ts';
import { type LiveHead, LiveHeads, pageOf } from './live-heads.ts';

const HIDDEN_SITE: Diagnostic = {
	code: 'hidden-source',
	subject: 'robots',
	message:
		'WordPress asks search engines to index none of its pages. That is taken to be meant for WordPress alone, so every page of the new site may be indexed.',
	hint: 'To keep only some pages out, clear "Discourage search engines" under Settings > Reading. To keep all out, write <meta name="robots"> in your layout.',
	level: 'note',
};

const NO_PAGE: Diagnostic = {
	code: 'head-not-read',
	subject: 'absent',
	message:
		'WordPress shows a visitor no page for the entry, so what its SEO plugin says of it is not known. It has a default title and description, and may be indexed.',
	hint: "If WordPress has no public pages at all, turn on the plugin's headless support or its REST API.",
};

function failureNote({ head, failure }: LiveHead): Diagnostic {
	const isOffline = failure === 'offline';
	return {
		code: 'head-not-read',
		subject: head ? 'outdated' : 'missing',
		message: `${isOffline ? "The network is off, so the SEO plugin's head was not read" : "WordPress did not answer with the SEO plugin's head"}. ${head ? 'That of an earlier build is used.' : 'The page has a default title and description, and may be indexed.'}`,
		hint: isOffline ? "Build once with network: 'all' or 'source'." : 'Build again when it does.',
		level: head || isOffline ? 'note' : 'warning',
	};
}

/** The tags of a site's cover, which stand in for a picture of someone that is not to be shown. */
const isImageTag = ([name]: [string, string]): boolean => /^(?:og|twitter):image/.test(name);
const isBlankAvatar = ([, url]: [string, string]): boolean => /gravatar\.com\/avatar\/(?:\?|$)/.test(url);

function createLiveHead(open: OpenSite, heads: LiveHeads): (planned: Planned) => Promise<PageHead | undefined> {
	const { engine, report } = open;
	const { site, options } = engine;
	const addressOf = createAddresses(open);
	const read = async (planned: Planned): Promise<PageHead | undefined> => {
		const answer = await heads.get(planned);
		if (answer.failure) report.add(failureNote(answer), planned.path);
		else if (!answer.head && planned.kind === 'entry' && planned.page === 1) report.add(NO_PAGE, planned.path);
		return answer.head;
	};
	const front = lazy(async () => {
		const list = site.archives().find(({ path }) => path === homePath(site.settings));
		const object = list ?? site.post(site.settings.frontPage ?? 0);
		return object && read(firstPageOf(object));
	});
	// Those who publish from WordPress elsewhere often hide WordPress itself, and the plugin then says so on every page.
	const isHidden = lazy(async () => {
		const isOut = (head?: PageHead): boolean => isNoindex(metaIn(head, 'robots'));
		const cover = await front();
		if (cover && !isOut(cover)) return false;
		const newest = site.query({ type: 'any', limit: 5, withoutRedirected: true }).posts.filter(({ path }) => path);
		const samples = await Promise.all(newest.map((post) => read(firstPageOf(post))));
		const isAll = samples.length > (cover ? 0 : 4) && samples.every(isOut);
		if (isAll) report.add(HIDDEN_SITE);
		return isAll;
	});

	async function headOf(planned: Planned): Promise<PageHead | undefined> {
		if (!planned.object) return read(NOT_FOUND);
		const { page } = planned;
		const isDerived = planned.kind === 'archive' && page > 2 && !heads.isBorrowed;
		const own = await read(pageOf(planned, isDerived ? 2 : page));
		if (page === 1 || (own && !isDerived)) return own;
		const first = await read(pageOf(planned, 1));
		if (!own || !isDerived) return first && fromFirstPage(first, label(options, 'Page %s', page));
		const linkOf = (number: number): string | undefined =>
			number <= planned.total ? addressOf(pageOf(planned, number)) : undefined;
		return fromSecondPage(first, own, page, linkOf);
	}

	return async (planned) => {
		const head = await headOf(planned);
		if (!head) return undefined;
		let { meta } = head;
		if (await isHidden()) meta = [['robots', 'index, follow'], ...meta.filter(([name]) => !/robots$|bot$/.test(name))];
		const cover = meta.some(isBlankAvatar) ? (await front())?.meta.filter(isImageTag) : undefined;
		if (cover?.length) meta = [...meta.filter((tag) => !isImageTag(tag)), ...cover];
		return { ...head, meta };
	};
}

const readers = new WeakMap<OpenSite, ReturnType<typeof createLiveHead> | undefined>();

/** The search page, which WordPress has only for a term, gets the head of the 404. */
export async function liveHead(open: OpenSite, planned: Planned): Promise<PageHead | undefined> {
	// Only a borrowed frame brings these pages, and it has their heads.
	const isFrames = planned.kind === 'archive' ? planned.object.query.include : planned.list?.key === 'page';
	if (isFrames) return undefined;
	const read = remembered(readers, open, ({ source: { seo, publicSite }, engine }) => {
		const plugin = engine.options.extensions.find(({ name }) => seo?.kind === 'live' && name === seo.plugin)?.source
			?.seo;
		return plugin && publicSite && createLiveHead(open, new LiveHeads(open, publicSite, plugin));
	});
	return read?.(planned);
}
