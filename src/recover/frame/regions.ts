/** Finds the header, the footer and what lies between them in a page of any theme. */
import type { HtmlElement } from '../../html/html-element.ts';
import { wordSet } from '../../values/collections.ts';
import { closest, isWithin, outermost, type Range } from './edits.ts';
import { entryOf } from './entries.ts';

export interface Regions {
	header?: HtmlElement;
	footer?: HtmlElement;
	/** A run of siblings, so what comes before it and what comes after it fit together. */
	main: Range;
	/** The theme's main element, without the sidebars beside it. If it names none, all the elements of `main`. */
	mainElements: HtmlElement[];
}

type Test = (element: HtmlElement) => boolean;

/** An element that has one of these as its id or among its classes. */
function named(names: string): Test {
	const wanted = wordSet(names);
	return ({ attributes, classes }) => wanted.has(attributes.id ?? '') || classes.some((name) => wanted.has(name));
}

const hasRole =
	(role: string): Test =>
	({ attributes }) =>
		attributes.role === role;
const isPart: Test = ({ classes }) => classes.includes('wp-block-template-part');
const isAround: Test = named('entry-header page-header entry-footer archive-header comment-meta');

/** For each region, from the surest sign to the least. */
function signsOf(name: 'header' | 'footer', role: string, names: string): Test[] {
	const isNamed = named(names);
	return [
		(it) => hasRole(role)(it) || isNamed(it) || it.attributes['data-elementor-type'] === name,
		(it) => it.tag === name && (isPart(it) || it.parent?.tag === ''),
		({ attributes }) => attributes.id === name,
		(it) => it.tag === name && !isAround(it),
		named(name),
	];
}

const HEADER = signsOf('header', 'banner', 'masthead site-header brx-header main-header fl-page-header');
const FOOTER = signsOf('footer', 'contentinfo', 'colophon site-footer brx-footer main-footer fl-page-footer-wrap');
const MAIN: Test[] = [
	(it) => it.tag === 'main' || hasRole('main')(it),
	named('main site-main main-content primary content site-content brx-content'),
	(it) => entryOf(it) !== undefined,
	named('entry-content post-content wp-block-post-content'),
	({ tag }) => tag === 'h1' || tag === 'article',
];
const SIDEBAR: Test[] = [named('secondary sidebar right-sidebar left-sidebar widget-area'), hasRole('complementary')];
const UNSEEN = wordSet('script style link template noscript');

/** Entries, comments, quotations and widgets have headers and footers of their own. */
const isInContent: Test = ({ parent }) =>
	parent !== undefined &&
	closest(parent, (it) => ['article', 'blockquote', 'aside', 'dialog'].includes(it.tag)) !== undefined;

function firstBy(tests: readonly Test[], elements: readonly HtmlElement[]): HtmlElement[] {
	for (const test of tests) {
		const found = elements.filter(test);
		if (found.length > 0) return outermost(found);
	}
	return [];
}

const isOrHolds = (element: HtmlElement, test: Test): boolean => test(element) || element.descendants.some(test);
/** A title, a trail or a list that a theme puts beside its main element belongs to the page all the same. */
const isOfPage: Test = (it) =>
	it.tag === 'h1' ||
	entryOf(it) !== undefined ||
	/breadcrumb|page-header|page-title|\bcomments-area/.test(it.attributes.class ?? '');

export function findRegions(body: HtmlElement): Regions {
	const all = body.descendants;
	const outside = all.filter((it) => !isInContent(it));
	const [landmark] = firstBy(MAIN.slice(0, 1), all);
	const candidates = (signs: readonly Test[], isPlaced: Test): HtmlElement[] => {
		const found = firstBy(signs, outside.filter(isPlaced));
		// Some themes put the whole page in their main element.
		return found.length > 0 ? found : firstBy(signs.slice(0, 1), outside);
	};
	// A block theme may give its parts no tag of their own.
	const isTopPart: Test = (it) => isPart(it) && it.parent?.classes.includes('wp-site-blocks') === true;
	const [header] = candidates(
		[...HEADER, (it) => isTopPart(it) && !it.previous],
		(it) => it.end <= (landmark?.start ?? it.end),
	);
	const isLast: Test = (it) => isTopPart(it) && it.parent?.children.at(-1) === it;
	const after = Math.max(header?.end ?? 0, landmark?.end ?? 0);
	const footer = candidates([...FOOTER, isLast], (it) => it.start >= after).findLast(
		(it) => it.start >= (header?.end ?? 0),
	);

	const between = { start: header?.end ?? 0, end: footer?.start ?? body.end };
	const inside = all.filter((it) => isWithin(it, between) && !UNSEEN.has(it.tag));
	const longest = (): HtmlElement | undefined => outermost(inside).sort((a, b) => b.text.length - a.text.length)[0];
	const core = firstBy(MAIN, inside)[0] ?? longest();
	const top = core && closest(core, ({ parent }) => !parent?.tag || !isWithin(parent, between));
	if (!top) return { header, footer, main: { start: between.start, end: between.start }, mainElements: [] };

	const siblings = (top.parent?.children ?? []).filter((it) => isWithin(it, between) && !UNSEEN.has(it.tag));
	const isBlockTheme = top.parent?.classes.includes('wp-site-blocks');
	const own = siblings.filter((it) => it === top || (isBlockTheme ? !isPart(it) : isOrHolds(it, isOfPage)));
	const main = { start: (own[0] ?? top).start, end: (own.at(-1) ?? top).end };
	const isNamed = core !== undefined && MAIN.slice(0, 2).some((test) => test(core));
	return { header, footer, main, mainElements: isNamed ? [core] : siblings.filter((it) => isWithin(it, main)) };
}

/** What `<TemplatePart>` gives for a slug. Any other than these three is an element's id or class. */
export function findPart(body: HtmlElement, slug: string): HtmlElement | undefined {
	if (slug === 'header' || slug === 'footer') return findRegions(body)[slug];
	const isAside: Test = (it) => it.tag === 'aside' && !isInContent(it);
	const tests =
		slug === 'sidebar' ? [...SIDEBAR, isAside] : [({ attributes }: HtmlElement) => attributes.id === slug, named(slug)];
	return firstBy(tests, body.descendants)[0];
}

/** The id that the page's skip link leads to, if it lies in this range. */
export function skipTarget(body: HtmlElement, range: Range): string | undefined {
	const all = body.descendants;
	const ids = new Set(
		all.flatMap((it) =>
			it.start < range.start && /^#./.test(it.attributes.href ?? '') ? it.attributes.href?.slice(1) : [],
		),
	);
	return all.find((it) => it.attributes.id !== undefined && ids.has(it.attributes.id) && isWithin(it, range))
		?.attributes.id;
}
