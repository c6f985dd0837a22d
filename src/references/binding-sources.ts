import type { BlockType } from '../blocks/block-type.ts';
import { escapeHtml } from '../html/write.ts';
import type { Post, Site, Term } from '../site/model.ts';
import { own, valueAt } from '../values/json.ts';
import type { BindingInput, ReferenceOptions } from './options.ts';
import type { AddedSource } from './source-answers.ts';

/** `isHtml` says that the value goes into markup as rich text. */
export type BuiltInSource = (input: BindingInput, isHtml: boolean, type?: BlockType) => unknown;

const POST_FIELDS: Readonly<Record<string, (post: Post, site: Site) => string | undefined>> = {
	date: ({ date }) => date,
	// An entry that was never changed has no date of change to show.
	modified: ({ date, modified }) => (Date.parse(modified) > Date.parse(date) ? modified : ''),
	link: ({ path }, site) => (path ? site.url(path) : undefined),
};

const TERM_FIELDS: Readonly<Record<string, (term: Term, site: Site) => string | number>> = {
	id: ({ id }) => id,
	name: ({ name }) => name,
	link: ({ path }, site) => site.url(path),
	slug: ({ slug }) => slug,
	parent: ({ parent = 0 }) => parent,
	count: ({ count }) => count,
};

/** A link in a menu names its own target, where other blocks take theirs from the context. */
function targetId({ block }: BindingInput, type: BlockType | undefined, fromContext: unknown): number {
	return Number(type?.core?.inMenu === 'link' ? block.attributes.id : fromContext);
}

const asValue = (text: unknown, isHtml: boolean): unknown =>
	isHtml && typeof text === 'string' ? escapeHtml(text) : text;

/** An entry's `meta` has no protected keys. */
const postMeta: BuiltInSource = ({ args, entry }) => entry && own(entry.meta, String(args.key));

const postData: BuiltInSource = (input, isHtml, type) => {
	const { args, entry, site } = input;
	const post = site.post(targetId(input, type, entry?.id));
	return post && asValue(own(POST_FIELDS, String(args.field || args.key))?.(post, site), isHtml);
};

const termData: BuiltInSource = (input, isHtml, type) => {
	const { args, context, site } = input;
	const term = site.term(targetId(input, type, context.termId));
	if (!term?.path) return undefined;
	return args.field === 'description'
		? term.descriptionHtml
		: asValue(own(TERM_FIELDS, String(args.field))?.(term, site), isHtml);
};

const patternOverrides: BuiltInSource = ({ block, attribute, context }) => {
	const name = valueAt(block.saved?.attributes, 'metadata', 'name');
	return typeof name === 'string' ? valueAt(context['pattern/overrides'], name, attribute) : undefined;
};

export const BUILT_IN_SOURCES: ReadonlyMap<string, BuiltInSource> = new Map([
	['core/post-meta', postMeta],
	['core/post-data', postData],
	['core/term-data', termData],
	['core/pattern-overrides', patternOverrides],
]);

/** The user's source of this name, else the last extension's. One with `isCached` answers alike in every build. */
export function addedSource(name: string, options: ReferenceOptions): AddedSource | undefined {
	const users = own(options.bindings, name);
	if (users) return { get: users, isCached: false };
	const extension = options.extensions.findLast(({ bindings = {} }) => Object.hasOwn(bindings, name));
	const source = extension?.bindings?.[name];
	const isCached = extension?.cacheKey !== undefined;
	return typeof source === 'function' ? { get: source, isCached } : source && { ...source, isCached };
}
