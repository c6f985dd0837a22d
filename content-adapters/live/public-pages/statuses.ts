/** Asks a site how it answers many addresses, with no bodies. One record keeps them all. */
import PQueue from 'p-queue';
import { HttpError } from '../../../src/http/error.ts';
import { pathKey, toPath } from '../../../src/site/paths.ts';
import type { AddressStatus, PublicSite } from '../../../src/site/public-site.ts';
import type { Session } from '../connection/session.ts';
import { httpUrl } from '../connection/values.ts';
import { answerOf, type Copies, pack } from './copies.ts';
import type { Visitor } from './visitor.ts';

type Known = Map<string, AddressStatus & { checkedAt: number }>;

/** Nothing tells that a rule has changed, so a build asks again for this many, those that waited longest first. */
const ASKED_AGAIN = 500;
/** `astro dev` and a server load the source all the time. */
const PAUSE = 10 * 60_000;
const MAX_FAILURES = 12;

/** By an adapter's settings, when it last asked for each list. */
const askedAt = new WeakMap<object, Map<string, number>>();

function isDue({ settings }: Session, name: string): boolean {
	const times = askedAt.get(settings) ?? new Map<string, number>();
	askedAt.set(settings, times);
	if (Date.now() - (times.get(name) ?? 0) < PAUSE) return false;
	times.set(name, Date.now());
	return true;
}

/** Gives nothing where the site may answer another time. */
async function statusOf(url: URL, session: Session, visitor: Visitor): Promise<AddressStatus | 'busy' | undefined> {
	const keyOf = (it: URL): string => pathKey(toPath(it.pathname)) + it.search;
	// Such a step is to HTTPS, to `www.` or to a slash, and a rule may come after it.
	const follows = (next: URL): boolean => visitor.isOfSite(next) && keyOf(next) === keyOf(url);
	try {
		const ask = (method: 'HEAD' | 'GET') => session.request(visitor.toServer(url), { method, follows, retries: 1 });
		const head = await ask('HEAD');
		const { status, headers, url: last } = [403, 405, 501].includes(head.status) ? await ask('GET') : head;
		if (status === 429) return 'busy';
		const by = headers['x-redirect-by']?.toString();
		if (status >= 500 || (status >= 400 && ![404, 410, 451].includes(status) && !by)) return undefined;
		const target = httpUrl(headers.location && Buffer.from(headers.location, 'latin1').toString(), last);
		return { status, by, location: status >= 300 && target ? visitor.toHome(target).href : undefined };
	} catch (error) {
		if (error instanceof HttpError) return undefined;
		throw error;
	}
}

/** There is no session and no visitor when the network is off. */
export function createStatuses(
	home: string,
	copies: Copies,
	session: Session | undefined,
	visitor: Visitor | undefined,
): NonNullable<PublicSite['statuses']> {
	return async (name, urls) => {
		const key = `statuses ${name} ${home}`;
		const copy = copies.get(key);
		const stored = copy && answerOf(copy);
		const last: Known = new Map(typeof stored === 'object' ? JSON.parse(stored.body().toString()) : []);
		const known: Known = new Map(
			[...new Set(urls)].flatMap((url) => [last.get(url) ?? []].flat().map((it) => [url, it])),
		);
		if (!session || !visitor) return known;

		// What took a page away is asked first, so that the page comes back at once.
		const again = [...known].sort(
			([, a], [, b]) => Number(a.status === 200) - Number(b.status === 200) || a.checkedAt - b.checkedAt,
		);
		const taken = again.filter(([, { status }]) => status !== 200).length;
		const most = isDue(session, name) ? ASKED_AGAIN + Math.min(taken, ASKED_AGAIN) : 0;
		const waiting = [...new Set(urls.filter((url) => !known.has(url))), ...again.slice(0, most).map(([url]) => url)];
		let failures = 0;
		await new PQueue({ concurrency: session.settings.concurrency }).addAll(
			waiting.map((link) => async () => {
				const url = httpUrl(link);
				if (failures >= MAX_FAILURES || !url || !visitor.isOfSite(url)) return;
				const answer = await statusOf(url, session, visitor);
				// To go on asking a host that turns requests away would get the build's address banned.
				if (answer === 'busy') failures = Number.POSITIVE_INFINITY;
				else if (!answer) failures++;
				else {
					if (failures < MAX_FAILURES) failures = 0;
					known.set(link, { ...answer, checkedAt: Date.now() });
				}
			}),
		);
		if (waiting.length > 0) {
			const found = pack(home, 'application/json', Buffer.from(JSON.stringify([...known])));
			copies.set(key, { stamp: '', checkedAt: Date.now(), found });
		}
		return known;
	};
}
