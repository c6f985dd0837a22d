import { openRecords } from '../../cache/store.ts';
import { messageOf } from '../../errors/error.ts';
import { createHttpClient } from '../../http/client.ts';
import { HttpError } from '../../http/error.ts';
import type { Environment } from '../../site/environment.ts';
import type { SitePage } from '../../site/page.ts';
import { remembered } from '../../values/collections.ts';
import { isObject, type JsonObject } from '../../values/json.ts';
import { DAY } from '../../values/time-zone.ts';

const MAX_BYTES = 1024 * 1024;
const TIMEOUT = 10_000;
/** How providers say that something is deleted. A 401 or a 403 may be a firewall's, and is never remembered. */
const GONE = new Set([404, 410]);
/** It may come back, so that is remembered only for a week. */
const REFUSAL_LIFE = 7 * DAY;

export interface OembedRequest {
	/** What is embedded. */
	url: string;
	/** The provider's URL for its JSON, if there is a provider. */
	endpoint?: string;
	/** Whether the site's oEmbed proxy gives the same. */
	isOembed: boolean;
}

interface Answer {
	json?: JsonObject;
	problem?: string;
	refusedAt?: number;
}

type FetchOembed = (request: OembedRequest, page: SitePage) => Promise<JsonObject | undefined>;

/** Asks the disk, then a live site's proxy, then the provider. Each request is made once in a build. */
export function createOembed(environment: Environment): FetchOembed {
	const { cacheDir, network, site, inputs, oembed: proxy } = environment;
	const credentials = environment.sourceHeaders?.();
	const http = createHttpClient({
		network,
		site: site.settings.home,
		credentials,
		timeout: TIMEOUT,
		retries: 2,
		isOptional: true,
	});
	const records = openRecords<Answer>(cacheDir, 'oembed');
	const answers = new Map<string, Promise<Answer>>();

	async function fetchAnswer({ url, endpoint, isOembed }: OembedRequest): Promise<Answer> {
		// The proxy fails for every URL that WordPress cannot embed, and the provider is asked next.
		const fromSite = isOembed && network !== 'none' ? await proxy?.(url).catch(() => undefined) : undefined;
		if (isObject(fromSite)) return { json: fromSite };
		if (!endpoint || network === 'none') return {};
		try {
			const json = await http.json(endpoint, { maxBytes: MAX_BYTES });
			return isObject(json) ? { json } : { problem: 'The answer is no oEmbed data.' };
		} catch (error) {
			if (error instanceof HttpError && error.fault === 'offline') return {};
			const isGone = error instanceof HttpError && GONE.has(error.status ?? 0);
			return { problem: messageOf(error), refusedAt: isGone ? Date.now() : undefined };
		}
	}

	async function answerTo(request: OembedRequest, key: string): Promise<Answer> {
		const cached = records.get(key);
		if (cached && (isObject(cached.json) || Date.now() - (cached.refusedAt ?? 0) < REFUSAL_LIFE)) return cached;
		const answer = await fetchAnswer(request);
		return answer.json || answer.refusedAt ? records.set(key, answer) : answer;
	}

	const answerOnce = inputs.track('oembed', (request: OembedRequest) =>
		remembered(answers, request.endpoint ?? request.url, (key) => answerTo(request, key)),
	);

	return async (request, page) => {
		const { json, problem, refusedAt } = await answerOnce(request);
		if (problem) {
			page.report({
				code: 'embed-unavailable',
				subject: request.url,
				message: `The embed of ${request.url} has no title or picture from its provider: ${problem}`,
				hint: refusedAt ? 'Check whether it was deleted or made private.' : 'The next build asks again.',
				level: 'note',
			});
		}
		return json;
	};
}
