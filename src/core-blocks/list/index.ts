import type { NewBlock } from '../../blocks/deprecation.ts';
import { HtmlElement } from '../../html/html-element.ts';
import type { MarkupElement } from '../../html/markup-element.ts';
import { own } from '../../values/json.ts';
import { fontFamilyAsSlug, withFontFamilySlug } from '../shared/deprecations.ts';
import { isChildOf, leadingNumber } from '../shared/finished-html.ts';
import { defineCoreBlock, withTagClass } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';

/** The values of the HTML attribute `type`, as CSS names them. */
const MARKERS: Readonly<Record<string, string>> = {
	A: 'upper-alpha',
	a: 'lower-alpha',
	I: 'upper-roman',
	i: 'lower-roman',
};

/** The lists that an item ends with. The editor joins those of one kind that follow each other. */
function listsEnding(item: MarkupElement): MarkupElement[] {
	const shown = (item as HtmlElement).nodes.filter((node) => typeof node !== 'string' || node.trim());
	const tag = item.children.at(-1)?.tag;
	if (tag !== 'ul' && tag !== 'ol') return [];
	const start = shown.findLastIndex((node) => !(node instanceof HtmlElement && node.tag === tag)) + 1;
	return shown.slice(start) as HtmlElement[];
}

function itemsOf(list: MarkupElement): NewBlock[] {
	return list.children
		.filter(({ tag }) => tag === 'li')
		.map((item) => {
			const [first, ...others] = listsEnding(item);
			return { name: 'core/list-item', element: item, innerBlocks: first ? [nestedList(first, others)] : [] };
		});
}

function nestedList(list: MarkupElement, others: readonly MarkupElement[]): NewBlock {
	const start = Number.parseInt(list.attribute('start') ?? '', 10);
	const attributes = {
		ordered: list.tag === 'ol',
		start: Number.isNaN(start) ? undefined : start,
		reversed: list.attribute('reversed') === undefined ? undefined : true,
		type: own(MARKERS, list.attribute('type') ?? ''),
	};
	const element = [list, ...others];
	return { name: 'core/list', element, attributes, innerBlocks: element.flatMap(itemsOf) };
}

export const list = defineCoreBlock({
	name: 'core/list',
	classlessTags: ['ul', 'ol'],
	deprecated: [
		// With this change the editor also keeps the items in `values`.
		{
			...fontFamilyAsSlug,
			selector: 'li',
			migrate: (old, _, saved) => ({ ...withFontFamilySlug(old), values: saved.select('ul, ol')?.html }),
		},
		{
			isEligible: ({ type }) => typeof type === 'string' && Object.hasOwn(MARKERS, type),
			migrate: (old) => ({ ...old, type: MARKERS[String(old.type)] }),
		},
		{
			isEligible: (_, innerBlocks, { html }) => innerBlocks.length === 0 && html.includes('<li'),
			migrate(old, _, saved) {
				const outer = saved.select('ul, ol');
				return outer ? [{ ...old, ordered: outer.tag === 'ol', values: '' }, itemsOf(outer)] : old;
			},
		},
	],
	expects: 'ul,ol',
	savedElements: onOuter(({ ordered, type, start, reversed }) => ({
		tag: ordered ? 'ol' : 'ul',
		style: { 'list-style-type': ordered && type !== 'decimal' && type },
		attributes: { start, reversed },
	})),
	inExcerpt: 'text',
	recover: {
		attributes: (element) => ({
			ordered: element.tag === 'ol',
			start: leadingNumber(element.attribute('start')),
			reversed: element.attribute('reversed') === undefined ? undefined : true,
		}),
		tags: ['ul', 'ol'],
		matches: (element, around, isInSlot) => isChildOf('core/list-item', element, around) || isInSlot(),
	},
	isStatic: true,
	render: (scope) => withTagClass(scope.content(), ['ul', 'ol'], 'wp-block-list'),
});
