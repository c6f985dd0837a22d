/** Checks the tags that an extension's `head` gives. */
import { z } from 'zod';
import { wordSet } from '../values/collections.ts';
import { isPlainObject } from '../values/json.ts';
import type { HeadTag } from './define-extension.ts';

const NAMES = ['meta', 'link', 'script', 'style'] as const;
const ATTRIBUTE = /^[a-z][\w:.-]*$/i;
const FIELDS = wordSet('tag attributes content key');

export const HEAD_TAGS = z
	.array(
		z.strictObject({
			tag: z.enum(NAMES),
			attributes: z
				.record(z.string().regex(ATTRIBUTE), z.union([z.string(), z.number(), z.boolean()]).nullish())
				.default({}),
			content: z.string().optional(),
			key: z.string().optional(),
		}),
	)
	.default([]);

const isText = (value: unknown): boolean => value === undefined || typeof value === 'string';

function isUsualTag(value: unknown): boolean {
	if (!isPlainObject(value) || !Object.keys(value).every((field) => FIELDS.has(field))) return false;
	const { tag, attributes = {}, content, key } = value;
	return (
		NAMES.some((name) => name === tag) &&
		isText(content) &&
		isText(key) &&
		isPlainObject(attributes) &&
		Object.keys(attributes).every((name) => ATTRIBUTE.test(name) && isText(attributes[name]))
	);
}

/** `head` runs for every page of every build. This passes, in a fraction of the time, the usual results that `HEAD_TAGS` would. */
export function areUsualTags(result: unknown): result is HeadTag[] {
	return Array.isArray(result) && result.findIndex((it) => !isUsualTag(it)) < 0;
}
