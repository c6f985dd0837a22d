import type { Post, Site } from '../../site/model.ts';
import { decodePercent } from '../../site/paths.ts';
import { wordSet } from '../../values/collections.ts';
import { own } from '../../values/json.ts';
import type { FieldGroup } from './field.ts';

/** Whether the entry is what a rule names. With `undefined`, the rule fails whatever its operator. */
type Test = (value: string, post: Post, site: Site) => boolean | undefined;

const hasSlug = (taxonomy: string, slug: string, post: Post, site: Site): boolean =>
	(own(post.terms, taxonomy) ?? []).some((id) => site.term(id)?.slug === decodePercent(slug));

const hasTerm: Test = (value, post, site) => {
	const [taxonomy = '', slug] = value.split(':');
	return slug === undefined
		? Object.values(post.terms).flat().includes(Number(value))
		: hasSlug(taxonomy, slug, post, site);
};
const hasTemplate: Test = (value, { id }, site) => (site.protectedMeta(id, '_wp_page_template') || 'default') === value;
const hasId: Test = (value, { id }) => id === Number(value);

const PAGE_TYPES: Readonly<Record<string, (post: Post, site: Site) => boolean>> = {
	front_page: ({ id }, site) => id === site.settings.frontPage,
	posts_page: ({ id }, site) => id === site.settings.postsPage,
	top_level: ({ parent }) => !parent,
	child: ({ parent }) => Boolean(parent),
	parent: ({ id, type }, site) => site.query({ type, parents: [id], limit: 1 }).total > 0,
};

const TESTS: Readonly<Record<string, Test>> = {
	post_type: (value, { type }) => value === 'all' || type === value,
	post_status: (value) => value === 'publish',
	post: hasId,
	page: hasId,
	page_parent: (value, { parent = 0 }) => parent === Number(value),
	page_type: (value, post, site) => own(PAGE_TYPES, value)?.(post, site),
	post_template: hasTemplate,
	page_template: (value, post, site) =>
		value === 'default' && post.type !== 'page' ? undefined : hasTemplate(value, post, site),
	post_category: hasTerm,
	post_taxonomy: hasTerm,
	post_format: (value, post, site) =>
		value === 'standard'
			? post.type === 'post' && !post.terms.post_format
			: hasSlug('post_format', `post-format-${value}`, post, site),
	// The reader is a visitor, so a group that only editors are shown stays out.
	current_user: (value) => value === 'viewing_front',
	current_user_role: () => false,
};

/** The rules that put a group on something other than an entry. */
const ELSEWHERE = wordSet(
	'attachment block comment nav_menu nav_menu_item options_page taxonomy user_form user_role widget',
);

export function isForEntries({ location }: FieldGroup): boolean {
	return location.some((rules) => rules.every(({ param }) => !ELSEWHERE.has(param)));
}

/** Whether ACF gives an entry this group. A rule that a theme adds cannot be run, and holds if the entry has saved one of the fields. */
export function isLocatedOn({ location, fields }: FieldGroup, post: Post, site: Site): boolean {
	return location.some(
		(rules) =>
			rules.length > 0 &&
			rules.every(({ param, operator, value }) => {
				if (ELSEWHERE.has(param)) return false;
				const test = own(TESTS, param);
				if (!test) return fields.some(({ key, name }) => site.protectedMeta(post.id, `_${name}`) === key);
				return test(value, post, site) === (operator !== '!=');
			}),
	);
}
