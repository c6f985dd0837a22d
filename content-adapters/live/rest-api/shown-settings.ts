/** Only an administrator may read the settings, but any editor may have core's blocks rendered, and some show them. */

import { plainText } from '../../../src/html/strip-tags.ts';
import { formatDate } from '../../../src/site/php-date.ts';
import { asObject, type JsonObject } from '../../../src/values/json.ts';
import { ApiError } from '../connection/answer.ts';
import { text } from '../connection/values.ts';
import type { Api, Query } from './api.ts';

/** No two of its fields are spelled alike, with or without a zero. */
const SAMPLE = '1987-02-03T16:05:06';
/** PHP's letters for a date's fields. Of two that give the same text, the first is taken. */
const FIELDS = ['Y', 'y', 'F', 'M', 'm', 'n', 'l', 'D', 'jS', 'd', 'j', 'H', 'h', 'g', 'i', 's', 'a', 'A'];

/** Undefined where WordPress is too old to have the block or the attribute. */
async function textOfBlock(api: Api, name: string, query: Query): Promise<string | undefined> {
	try {
		const answer = await api.optional(`wp/v2/block-renderer/core/${name}`, { context: 'edit', ...query });
		return plainText(text(asObject(answer).rendered) ?? '') || undefined;
	} catch (error) {
		if (error instanceof ApiError && error.status === 400) return undefined;
		throw error;
	}
}

/** The format that gives this text of the sample date, unless the text has a number or a name that is not known. */
export function dateFormatOf(shown: string, language: string, sample = SAMPLE): string | undefined {
	const settings = { language, timeZone: 'UTC' };
	const fields = FIELDS.map((letters) => ({ letters, spelled: formatDate(sample, letters, settings) }));
	fields.sort((one, other) => other.spelled.length - one.spelled.length);
	let format = '';
	for (let index = 0; index < shown.length; ) {
		const field = fields.find(({ spelled }) => spelled && shown.startsWith(spelled, index));
		format += field?.letters ?? shown.charAt(index).replace(/[a-z\d\\]/i, '\\$&');
		index += field?.spelled.length ?? 1;
	}
	const hasAll = [/(?<!\\)[Yy]|(?<!\\)[dj]/, /(?<!\\)[FMmn]/].every((it) => it.test(format));
	return hasAll && !/\\\d/.test(format) ? format : undefined;
}

/** From a text such as "Displaying 1 – 10 of 55". If one page holds all posts, it tells only that the number is no less. */
export function postsPerPageOf(shown: string): number | undefined {
	// Some languages put the total first, and with one post a page the text has no range.
	const numbers = (shown.match(/\d+(?:[,.\s]\d{3}(?!\d))*/g) ?? []).map((it) => Number(it.replace(/\D/g, '')));
	const [total, end] = numbers.sort((one, other) => other - one);
	if (!total || !end) return undefined;
	return end < total ? end : Math.max(10, end);
}

/** `query` asks for one of the site's languages. Without its translation files, WordPress names the months in English. */
export async function readDateFormat(api: Api, language: string, query?: Query): Promise<string | undefined> {
	const date = await textOfBlock(api, 'post-date', { 'attributes[datetime]': SAMPLE, ...query });
	return date && (dateFormatOf(date, language) ?? dateFormatOf(date, 'en-US'));
}

/** In the shape of the route `settings`. */
export async function readShownSettings(api: Api, language = 'en-US'): Promise<JsonObject> {
	const [date, range] = await Promise.all([
		readDateFormat(api, language),
		textOfBlock(api, 'query-total', { 'attributes[displayType]': 'range-display' }),
	]);
	return { date_format: date, posts_per_page: range && postsPerPageOf(range) };
}
