import type { PageHead } from '../../site/seo/head.ts';
import { nameToText } from '../../site/text.ts';
import { asList, asObject, isObject, scalarText } from '../../values/json.ts';

/** The members of `yoast_head_json` are its tags' names, with `_` for the first `:`. */
const TAG_KEY = /^(og|article|twitter|product)_(.+)$/;

/** A value of `yoast_head_json` as the head that Yoast prints. Its texts keep the entities that the author saved. */
export function readHeadJson(value: unknown): PageHead | undefined {
	if (!isObject(value) || Object.keys(value).length === 0) return undefined;
	const text = (given: unknown): string | undefined => nameToText(scalarText(given)) || undefined;
	const meta: PageHead['meta'] = [];
	const add = (name: string, given: unknown): void => {
		const content = text(given);
		if (content) meta.push([name, content]);
	};
	add('description', value.description);
	add('robots', Object.values(asObject(value.robots)).map(scalarText).join(', '));
	add('author', value.author);
	for (const [key, given] of Object.entries(value)) {
		if (key === 'og_image') {
			for (const image of asList(given).map(asObject)) {
				add('og:image', image.url);
				for (const detail of ['width', 'height', 'type', 'alt']) add(`og:image:${detail}`, image[detail]);
			}
		} else if (key === 'twitter_misc') {
			for (const [index, [label, data]] of Object.entries(asObject(given)).entries()) {
				add(`twitter:label${index + 1}`, label);
				add(`twitter:data${index + 1}`, data);
			}
		} else if (TAG_KEY.test(key)) add(key.replace(TAG_KEY, '$1:$2'), given);
	}
	const [title, canonical, prev, next] = [value.title, value.canonical, value.prev, value.next].map(text);
	return { title, canonical, prev, next, meta, schema: isObject(value.schema) ? [value.schema] : [] };
}
