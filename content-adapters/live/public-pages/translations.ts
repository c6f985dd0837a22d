/** Which records translate each other, from the `lang` and `hreflang` of their public pages. One page tells of its whole group. */

import type { SourceLanguage } from '../../../src/site/language-model.ts';
import type { LanguageFields } from '../../../src/site/multilingual/assign.ts';
import { languageOfTag } from '../../../src/site/multilingual/names.ts';
import { type PageLanguages, readPageLanguages } from '../../../src/site/multilingual/page-languages.ts';
import { linkKey } from '../../../src/site/multilingual/roots.ts';
import type { Home } from '../../../src/site/paths.ts';
import { groupBy } from '../../../src/values/collections.ts';
import { digest } from '../connection/cache.ts';
import { isExpired } from '../connection/changes.ts';
import { mayBeTemporary } from '../connection/public-file.ts';
import type { SyncContext } from '../connection/sync-context.ts';
import type { Connection } from '../rest-api/discover.ts';
import { fetchPublic } from './fetch.ts';

/** Translations can be linked with no sign in any list, so each sync asks again for this many answers that are a day old. */
const RECHECKS = 100;
/** A site that shows none of so many pages in a row is closed to visitors, or down. */
const MAX_FAILURES = 12;

export interface Translatable {
	/** Unique among entries and terms. */
	key: string;
	link: string;
	modifiedGmt?: string;
	/** If the API or the link tells it. */
	language?: string;
}

interface Answer extends LanguageFields {
	stamp: string;
	checkedAt: number;
}

export type TranslationAnswers = Record<string, Answer>;

export interface TranslationRequest {
	connection: Connection;
	context: Pick<SyncContext, 'progress' | 'warn'>;
	home: Home;
	languages: readonly SourceLanguage[];
	last: TranslationAnswers | undefined;
}

const stampOf = ({ link, modifiedGmt, language }: Translatable): string =>
	digest([link, modifiedGmt, language]).slice(0, 12);

/** Those whose pages are asked for, the smallest language first, since its pages tell of the most others. */
function toAsk(records: readonly Translatable[], last: TranslationAnswers | undefined, now: number): Translatable[] {
	const sizes = groupBy(records, ({ language }) => [language]);
	const sizeOf = ({ language }: Translatable): number => (language ? (sizes.get(language)?.length ?? 0) : 0);
	const bySize = (some: readonly Translatable[]): Translatable[] =>
		some.toSorted((a, b) => sizeOf(a) - sizeOf(b) || (a.language ?? '').localeCompare(b.language ?? ''));
	if (!last) {
		// Whatever of the largest language has a translation is named by that.
		const largest = bySize(records).at(-1)?.language;
		return bySize(records.filter(({ language }) => !language || language !== largest));
	}
	const checkedAt = ({ key }: Translatable): number => last[key]?.checkedAt ?? now;
	const changed = records.filter((record) => last[record.key]?.stamp !== stampOf(record));
	const old = records.filter((record) => isExpired(checkedAt(record), now)).sort((a, b) => checkedAt(a) - checkedAt(b));
	return bySize([...new Set([...changed, ...old.slice(0, RECHECKS)])]);
}

/** By key. A record whose page did not come keeps its last answer, and is asked for again by the next sync. */
export async function readTranslations(
	records: readonly Translatable[],
	{ connection, context, home, languages, last }: TranslationRequest,
): Promise<TranslationAnswers> {
	const { now, api } = connection;
	const byLink = new Map(records.map((record) => [linkKey(record.link, home), record]));
	const waiting = toAsk(records, last, now);
	const answered = new Map<Translatable, LanguageFields>();

	function take(record: Translatable, { tag = '', alternates }: PageLanguages): void {
		const translationGroup = `${record.key} ${now}`;
		answered.set(record, { language: languageOfTag(tag, languages)?.slug, translationGroup });
		for (const [hreflang, url] of alternates) {
			const [other, language] = [byLink.get(linkKey(url, home)), languageOfTag(hreflang, languages)?.slug];
			if (other && language && other.key[0] === record.key[0]) answered.set(other, { language, translationGroup });
		}
	}

	let [next, failures] = [0, 0];
	async function work(): Promise<void> {
		while (next < waiting.length && failures < MAX_FAILURES) {
			const record = waiting[next++] as Translatable;
			if (answered.has(record)) continue;
			const page = await fetchPublic(connection, record.link, 'html');
			context.progress('reading translations', next, waiting.length);
			failures = typeof page === 'string' ? failures + 1 : 0;
			if (mayBeTemporary(page) || page === 'foreign' || answered.has(record)) continue;
			// A page that redirects to another record's tells nothing of this one.
			if (typeof page === 'string' || (byLink.get(linkKey(page.url.href, home)) ?? record) !== record) {
				answered.set(record, {});
			} else take(record, readPageLanguages(page.text, page.url));
		}
	}
	await Promise.all(Array.from({ length: api.session.settings.concurrency }, work));

	const missed = new Set(waiting.filter((record) => !answered.has(record)));
	if (missed.size > 0) {
		context.warn(
			`Only the public pages tell which entries and terms translate each other, and ${missed.size} of them could not be read (first: ${[...missed][0]?.link}).`,
			'Build again when they answer a visitor, or build from an export, which has all translations.',
		);
	}
	return Object.fromEntries(
		records.map((record) => {
			const [fresh, before] = [answered.get(record), last?.[record.key]];
			if (missed.has(record)) return [record.key, { ...before, stamp: '', checkedAt: now }];
			return [record.key, (!fresh && before) || { ...fresh, stamp: stampOf(record), checkedAt: now }];
		}),
	);
}
