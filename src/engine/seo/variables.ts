/** Fills in the variables of an SEO plugin's templates. Their names here are mostly Yoast's. */
import { plainText } from '../../html/strip-tags.ts';
import { collapseSpace } from '../../html/white-space.ts';
import { type LabelOptions, label } from '../../render/labels.ts';
import type { Site, Term } from '../../site/model.ts';
import { formatDate } from '../../site/php-date.ts';
import type { PageRequest } from '../../site/request.ts';
import type { SavedSeo, SeoFields } from '../../site/seo/plugin.ts';
import { titleToText } from '../../site/text.ts';
import { lineage } from '../../values/collections.ts';
import { own, scalarText } from '../../values/json.ts';
import { type Subject, termsOf } from './subject.ts';

export interface VariableContext extends Subject {
	/** In the page's language. */
	site: Site;
	options: LabelOptions;
	request: PageRequest;
	fields: SeoFields;
	/** Of the entry or the archive, without the site's. */
	name: string;
	/** The entry's, as a list shows it. */
	excerpt: string;
	/** How many pages it has. */
	total: number;
	primaryCategory?: Term;
	/** Today, in the site's time zone, as `YYYY-MM-DDTHH:mm:ss`. */
	now(): string;
	/** The page's title and description, once they are known. */
	filled: { title?: string; description?: string };
	onUnknown(variable: string): void;
}

/** Stands for the separator until the empty parts around it are gone. No text has it. */
const SEPARATOR = '\uffff';
const EXCERPT_LENGTH = 156;

type Variable = (context: VariableContext, argument: string) => string | number | undefined;

const names = (terms: readonly Term[]): string => terms.map(({ name }) => name).join(', ');
const ownTerms = ({ post, term, site }: VariableContext, taxonomy: string): Term[] =>
	term ? [term].filter((it) => it.taxonomy === taxonomy) : termsOf(post, site, taxonomy);
const typeLabel = ({ site, post, request: { object } }: VariableContext): string | undefined =>
	site.postTypes().find(({ name }) => name === (object && 'type' in object ? object.type : post?.type))?.label;
const termDescription: Variable = (it) => plainText((it.term ?? it.primaryCategory)?.descriptionHtml ?? '');

/** A date in the variable's own format, else in this one, else in the site's. */
function dated(read: (context: VariableContext) => string | undefined, format?: string): Variable {
	return (context, argument) => {
		const [date, { settings }] = [read(context), context.site];
		return date && formatDate(date, argument || format || settings.dateFormat, settings);
	};
}
const today = (format?: string): Variable => dated(({ now }) => now(), format);
const published = (format?: string): Variable => dated(({ post }) => post?.date, format);

/** Rank Math's argument is a query, such as `limit=3&separator= | &exclude=12,23`. */
function listed(taxonomy: string): Variable {
	return (context, argument) => {
		const query = new URLSearchParams(argument);
		const excluded = query.get('exclude')?.split(',').map(Number) ?? [];
		const terms = ownTerms(context, taxonomy).filter(({ id }) => !excluded.includes(id));
		return terms
			.slice(0, Number(query.get('limit')) || undefined)
			.map(({ name }) => name)
			.join(query.get('separator') ?? ', ');
	};
}

function opening({ post, excerpt }: VariableContext): string {
	if (post?.excerptHtml.trim() || excerpt.length <= EXCERPT_LENGTH) return excerpt;
	return excerpt.slice(0, EXCERPT_LENGTH + 1).replace(/\s+\S{0,30}$|[\ud800-\udbff]?.$/s, '');
}

const VARIABLES: Readonly<Record<string, Variable>> = {
	sep: () => SEPARATOR,
	sitename: ({ site }) => site.settings.title,
	sitedesc: ({ site }) => site.settings.tagline,
	title: ({ name }) => name,
	archive_title: ({ name }) => name,
	seo_title: ({ filled, name }) => filled.title ?? name,
	seo_description: (it) => it.filled.description ?? opening(it),
	parent_title: ({ post, term, site }) => site.post(post?.parent ?? 0)?.title ?? site.term(term?.parent ?? 0)?.name,
	excerpt: opening,
	excerpt_only: ({ post, excerpt }) => (post?.excerptHtml.trim() ? excerpt : ''),
	post_content: ({ excerpt }) => excerpt,
	id: ({ post, term }) => (post ?? term)?.id,
	permalink: ({ site, request }) => site.url(request.path),
	post_thumbnail: ({ post, site }) => site.media(post?.featuredMedia ?? 0)?.url,
	focuskw: ({ fields }) => fields.keyword?.split(',')[0],
	keywords: ({ fields }) => fields.keyword?.split(',').join(', '),
	field: ({ post, site }, key) => post && titleToText(scalarText(site.protectedMeta(post.id, key))),

	date: (it, format) => (it.post ? published()(it, format) : it.name),
	modified: dated(({ post }) => post?.modified),
	post_year: published('Y'),
	post_month: published('F'),
	post_day: published('d'),
	currentdate: today(),
	currentyear: today('Y'),
	currentmonth: today('F'),
	currentday: today('j'),
	currenttime: (it, format) => today(it.site.settings.timeFormat)(it, format),

	name: ({ author }) => author?.name,
	userid: ({ author }) => author?.id,
	user_description: ({ author }) => plainText(author?.descriptionHtml ?? ''),
	author_first_name: ({ author }) => author?.name.split(' ')[0],
	author_last_name: ({ author }) => author?.name.split(' ').slice(1).join(' '),

	category: (it) => (it.term ?? it.primaryCategory)?.name,
	primary_category: ({ primaryCategory }) => primaryCategory?.name,
	category_title: (it) => (it.term ?? it.primaryCategory)?.name,
	categories: listed('category'),
	tag: (it) => ownTerms(it, 'post_tag')[0]?.name,
	tags: listed('post_tag'),
	terms: (it, taxonomy) => names(ownTerms(it, taxonomy)),
	terms_description: (it, taxonomy) => plainText(ownTerms(it, taxonomy)[0]?.descriptionHtml ?? ''),
	term_title: ({ term }) => term?.name,
	term_hierarchy: ({ term, site }) =>
		term &&
		lineage(term, { get: site.term })
			.map(({ name }) => name)
			.join(` ${SEPARATOR} `),
	term_description: termDescription,
	category_description: termDescription,
	tag_description: termDescription,
	pt_single: typeLabel,
	pt_plural: typeLabel,

	page: ({ options, request: { page }, total }) =>
		page > 1 ? `${SEPARATOR} ${label(options, 'Page %1$s of %2$s', page, total)}` : '',
	pagenumber: ({ request }) => request.page,
	pagetotal: ({ total }) => total,
	// These have a value only on pages that a static site lacks.
	...Object.fromEntries(['searchphrase', 'search_query', 'term404', 'caption', 'filename'].map((it) => [it, () => ''])),
};

/** A template as plain text. A value is never read for variables in its turn. */
export function fillTemplate(template: string, saved: SavedSeo, context: VariableContext): string {
	const fill = (written: string, given: string, argument: unknown): string => {
		const variable = own(VARIABLES, own(saved.aliases ?? {}, given) ?? given);
		if (variable) return String(variable(context, typeof argument === 'string' ? argument : '') ?? '');
		if (saved.keepsUnknown) return written;
		context.onUnknown(written);
		return '';
	};
	const text = titleToText(template);
	const parts = (saved.variable ? text.replace(saved.variable, fill) : text).split(SEPARATOR);
	return parts
		.map((part) => collapseSpace(part).trim())
		.filter(Boolean)
		.join(' - ');
}
