/** Reads an entry from its public page, for a type of which WordPress tells nothing else. */
import type { HtmlElement } from '../../html/html-element.ts';
import { escapeHtml } from '../../html/write.ts';
import { isBuilderRoot } from '../../site/page-builders.ts';
import { CONTENT_CLASSES } from '../../site/rendering.ts';
import { asList, asObject, parseJson } from '../../values/json.ts';
import { type PublicDocument, shownEntryId } from './document.ts';
import { Edits, insideOf, isWithin, type Range } from './edits.ts';
import { entryAround, entryOf } from './entries.ts';
import { leftOutKind } from './left-out.ts';
import { findRegions } from './regions.ts';

/** Dates are as the page writes them. */
export interface PageEntry {
	/** What the theme marks as the title, and the next best thing. Both are HTML. */
	title?: string;
	heading: string;
	content: string;
	date?: string;
	modified?: string;
	image?: { url: string; alt?: string };
	/** Those of `post_class`, which name its terms. */
	classes: readonly string[];
	/** The links to its other parts between page breaks. */
	partLinks: string[];
}

/** What a page is for, as `body_class` tells it. */
export type PageSubject =
	| { kind: 'entry'; type: string; id: number; hasPassword: boolean }
	| { kind: 'type'; type: string; label?: string }
	| { kind: 'term'; taxonomy: string }
	| { kind: 'author' | 'other' };

const TITLE = '.wp-block-post-title, .entry-title, .post-title, .page-title, .product_title';
const PART_LINKS = '.page-links, .page-link, .post-nav-links';
/** What a template puts beside the content, and a layout shows in its own way. */
const AROUND_CONTENT = `${TITLE}, .entry-meta, .entry-footer, .post-navigation, .post-thumbnail, .wp-post-image, .comments-area,
	#comments, #secondary, #sidebar, .widget-area, [class*="breadcrumb"], script, link`;

/** The page may list other entries too. */
function ownElements({ body }: PublicDocument, id: number, selector: string): HtmlElement[] {
	return body.selectAll(selector).filter((it) => (entryAround(it)?.id ?? id) === id);
}

function afterPrefix(classes: readonly string[], prefix: string): string[] {
	return classes.flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : []));
}

function typeOf({ bodyClasses: classes, body }: PublicDocument, id: number): string | undefined {
	if (classes.includes(`page-id-${id}`)) return 'page';
	const marked = body.descendants.map(entryOf).find((it) => it?.id === id && it.type)?.type;
	// Themes add classes such as `single-author`, after WordPress's own.
	const named = afterPrefix(classes, 'single-');
	return marked ?? named.find((it) => classes.some((name) => name.startsWith(`${it}-template`))) ?? named[0];
}

export function subjectOf(document: PublicDocument): PageSubject {
	const { bodyClasses: classes, body } = document;
	const id = shownEntryId(document);
	const type = id === undefined ? undefined : typeOf(document, id);
	if (id !== undefined && type) {
		const signs = '.post-password-form, .post-password-required, form[action*="action=postpass"]';
		return { kind: 'entry', type, id, hasPassword: ownElements(document, id, signs).length > 0 };
	}
	const [listed] = afterPrefix(classes, 'post-type-archive-');
	if (listed) {
		// `get_the_archive_title` puts the name in a span, after a word such as "Archives:".
		const heading = body.select('.wp-block-query-title, .page-title, .archive-title') ?? body.select('main h1');
		return { kind: 'type', type: listed, label: (heading?.select('span') ?? heading)?.text.trim() || undefined };
	}
	const [taxonomy = classes.find((it) => it === 'category' || it === 'tag')?.replace('tag', 'post_tag')] = afterPrefix(
		classes,
		'tax-',
	);
	return taxonomy ? { kind: 'term', taxonomy } : { kind: classes.includes('author') ? 'author' : 'other' };
}

function metaOf({ head }: PublicDocument, property: string): string | undefined {
	return head.find(({ attributes }) => attributes.property === property)?.attributes.content;
}

/** A member of the structured data that an SEO plugin gives the page. */
function structured({ head }: PublicDocument, name: string): string | undefined {
	const nodes = head
		.filter(({ attributes }) => attributes.type === 'application/ld+json')
		.flatMap(({ text }) => [parseJson(text)].flat())
		.flatMap((node) => [node, ...asList(asObject(node)['@graph'])]);
	return nodes.map((node) => asObject(node)[name]).find((it) => typeof it === 'string');
}

/** Its largest size. A lazy loader keeps the real file in `data-` attributes. */
function imageOf({ attributes }: HtmlElement): PageEntry['image'] {
	const sizes = [...(attributes['data-srcset'] ?? attributes.srcset ?? '').matchAll(/([^\s,]\S*)\s+(\d+)w/g)];
	const [largest] = sizes.sort((one, other) => Number(other[2]) - Number(one[2]));
	const url = largest?.[1] ?? attributes['data-src'] ?? attributes['data-lazy-src'] ?? attributes.src;
	return url && !url.startsWith('data:') ? { url, alt: attributes.alt } : undefined;
}

/** A theme with one template for all pages may have the title in an `<h2>`. */
function headingOf({ title }: PublicDocument, elements: readonly HtmlElement[]): HtmlElement | undefined {
	const first = elements.find(({ tag }) => /^h[1-3]$/.test(tag));
	const isLinked =
		first?.children.length === 1 && first.children[0]?.tag === 'a' && first.parent?.children[0] === first;
	const isTitle = first && (isLinked || (first.text.trim() !== '' && title.startsWith(first.text.trim())));
	return elements.find(({ tag }) => tag === 'h1') ?? (isTitle ? first : undefined);
}

/** Without the theme's link around it. */
function titleHtml(heading: HtmlElement | undefined): string | undefined {
	const link = heading?.children.find(({ tag, text }) => tag === 'a' && text.trim() === heading.text.trim());
	return (link ?? heading)?.html.trim();
}

/** The content's own element. If a classic theme marks none, it is all that the template shows of the entry. */
function findPlace(document: PublicDocument, id: number): { range: Range; isMarked: boolean } | undefined {
	const { main, mainElements } = findRegions(document.body);
	const inMain = ownElements(document, id, '*').filter((it) => isWithin(it, main));
	const wrapper = CONTENT_CLASSES.map((name) => inMain.find(({ classes }) => classes.includes(name))).find(Boolean);
	if (wrapper) return { range: insideOf(wrapper), isMarked: true };
	const built = document.body.descendants.find(({ attributes, classes }) => isBuilderRoot(attributes.id, classes, id));
	if (built) return { range: built, isMarked: true };
	// The block for the content prints nothing if there is none.
	if (document.body.select('.wp-site-blocks')) return undefined;
	const around = inMain.find((it) => entryOf(it)) ?? (mainElements.length === 1 ? mainElements[0] : undefined);
	return { range: around ? insideOf(around) : main, isMarked: false };
}

function contentOf(document: PublicDocument, id: number, place: { range: Range; isMarked: boolean }): string {
	const edits = new Edits(document.html);
	const inside = document.body.descendants.filter((it) => isWithin(it, place.range));
	const heading = headingOf(document, inside);
	const isAround = (it: HtmlElement): boolean =>
		it === heading || it.matches(AROUND_CONTENT) || (entryOf(it)?.id ?? id) !== id;
	for (const it of inside) {
		const kind = leftOutKind(it);
		if ((kind && kind !== 'replaced') || it.matches(PART_LINKS) || (!place.isMarked && isAround(it))) edits.replace(it);
	}
	return edits.apply(place.range).trim();
}

export function readEntry(document: PublicDocument, id: number): PageEntry {
	const own = (selector: string): HtmlElement[] => ownElements(document, id, selector);
	const place = findPlace(document, id);
	const outside = (selector: string): HtmlElement | undefined =>
		own(selector).find((it) => !place?.isMarked || !isWithin(it, place.range));
	const timeOf = (selector: string): string | undefined => outside(selector)?.attributes.datetime;
	const { main } = findRegions(document.body);
	const classes = own('*').find((it) => entryOf(it)?.type)?.classes ?? [];
	const thumbnail = outside('img.wp-post-image');
	const shared = classes.includes('has-post-thumbnail') ? metaOf(document, 'og:image') : undefined;
	return {
		title: titleHtml(outside(`h1:is(${TITLE})`)),
		heading:
			titleHtml(
				headingOf(
					document,
					own('h1, h2, h3').filter((it) => isWithin(it, main)),
				),
			) ?? escapeHtml(document.title),
		content: place ? contentOf(document, id, place) : '',
		date:
			metaOf(document, 'article:published_time') ??
			structured(document, 'datePublished') ??
			timeOf('time.published, time.entry-date, .wp-block-post-date:not(.wp-block-post-date__modified-date) time'),
		modified:
			metaOf(document, 'article:modified_time') ?? structured(document, 'dateModified') ?? timeOf('time.updated'),
		image: thumbnail ? imageOf(thumbnail) : shared ? { url: shared } : undefined,
		classes,
		partLinks: own(`a.post-page-numbers, :is(${PART_LINKS}) a`).flatMap(({ attributes }) => attributes.href ?? []),
	};
}
