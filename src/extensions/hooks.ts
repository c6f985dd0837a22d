/** Asks the extensions for their parts of entries and of heads. */

import { z } from 'zod';
import { withoutTags } from '../css/sanitize.ts';
import { checkedJson, ExtensionError } from '../errors/user-code.ts';
import type { KeyedTag } from '../html/head.ts';
import { keyedTag, mergeTags } from '../html/head.ts';
import type { Site } from '../site/model.ts';
import { restFieldKey } from '../site/source-rules.ts';
import type { JsonObject } from '../values/json.ts';
import { setOwn } from '../values/json.ts';
import type { Extension } from './define-extension.ts';
import { areUsualTags, HEAD_TAGS } from './head-tags.ts';
import type { EntrySummary } from './views.ts';

/** What an extension returned from a hook, unless it has another shape. */
export function checked<Shape>(shape: z.ZodType<Shape>, result: unknown, { name }: Extension, hook: string): Shape {
	const { data, error } = shape.safeParse(result);
	const [issue] = error?.issues ?? [];
	if (!issue) return data as Shape;
	throw new ExtensionError(name, hook, `${z.core.toDotPath(['result', ...issue.path])} is wrong. ${issue.message}`);
}

/** Fills in `entry.extensions`, so that each extension sees the data of those before it. */
export async function extendEntry(entry: EntrySummary, extensions: readonly Extension[], site: Site): Promise<void> {
	const read = (names: readonly string[] = [], keyOf = (name: string) => name): JsonObject =>
		Object.fromEntries(
			names.map((name) => [name, site.protectedMeta(entry.id, keyOf(name))]).filter(([, value]) => value !== undefined),
		);
	for (const { name, source, entry: extend } of extensions) {
		if (!extend) continue;
		const meta = { ...entry.meta, ...read(source?.meta) };
		const data = await extend(
			{ ...entry, extensions: { ...entry.extensions } },
			{ meta, restFields: read(source?.restFields, restFieldKey), site },
		);
		setOwn(entry.extensions, name, checkedJson(`The \`entry\` of the extension "${name}"`, data));
	}
}

/** In a script, `</script` would end it and `<!--` keep it from ending. Both occur only in strings, where this escape means the same in JavaScript and JSON. */
const inScript = (code: string): string => code.replace(/<(?=\/?script[\s/>]|!--)/gi, '\\u003c');

/** The head, with each extension's tags in the place of the earlier ones that have their keys. */
export async function extendHead(
	head: KeyedTag[],
	extensions: readonly Extension[],
	page: Parameters<NonNullable<Extension['head']>>[0],
): Promise<KeyedTag[]> {
	let all = head;
	for (const extension of extensions) {
		if (!extension.head) continue;
		const result = await extension.head(page);
		const given = areUsualTags(result) ? result : checked(HEAD_TAGS, result, extension, 'head');
		const tags = given.map(({ tag, attributes, content = '', key }) => {
			const made = keyedTag(tag, { ...attributes }, tag === 'style' ? withoutTags(content) : inScript(content));
			return key === undefined ? made : { ...made, key };
		});
		all = mergeTags(all, tags);
	}
	return all;
}
