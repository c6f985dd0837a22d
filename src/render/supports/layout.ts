import { blockClass } from '../../blocks/attributes/generated-classes.ts';
import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import { textOf } from '../../css/write.ts';
import { findTag, type Tag, tagsIn } from '../../html/tag.ts';
import { VOID_TAGS } from '../../html/write.ts';
import { type GeneratedClass, generateClass } from '../../theme/generated-class.ts';
import type { Theme } from '../../theme/theme.ts';
import { remembered } from '../../values/collections.ts';
import { asObject } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';
import type { BlockPage, BlockScope } from '../page.ts';
import { containerRules, kindOf } from './layout-rules.ts';
import { variationsOf } from './variation.ts';

const slugOf = (value: unknown): string => (textOf(value) ?? '').toLowerCase().replace(/[^\w-]+/g, '-');

interface Layout {
	classes: readonly string[];
	/** Among the classes, if the layout needs rules of its own. */
	generated: GeneratedClass | undefined;
}

function layoutOf(theme: Theme, type: BlockType, attributes: Readonly<Attributes>): Layout {
	const saved = asObject(attributes.layout);
	const given = asObject(
		attributes.layout ?? at(type.supports, 'layout', 'default') ?? at(type.supports, '__experimentalLayout', 'default'),
	);
	// Before layouts had types, these two meant a constrained one.
	const layout = given.inherit || given.contentSize ? { ...given, type: 'constrained' } : given;
	const kind = kindOf(layout)?.name;
	const kindClass = kind ? `is-layout-${kind}` : '';
	const rules = containerRules(layout, attributes, type, theme);
	const generated = generateClass(`wp-container-${slugOf(type.name)}-is-layout-`, rules);
	const classes = [
		kind === 'constrained' && theme.settings.useRootPaddingAwareAlignments && 'has-global-padding',
		saved.orientation && `is-${slugOf(saved.orientation)}`,
		saved.justifyContent && `is-content-justification-${slugOf(saved.justifyContent)}`,
		saved.flexWrap === 'nowrap' && 'is-nowrap',
		kindClass,
		generated?.name,
		`${blockClass(type)}-${kindClass}`,
	].filter((name): name is string => typeof name === 'string' && name !== '');
	return { classes, generated };
}

/** A site has few distinct layouts, so each is worked out once. */
const layouts = new WeakMap<Theme, Map<string, Layout>>();

function layoutKey({ name }: BlockType, { layout, style, className }: Readonly<Attributes>): string {
	if (layout === undefined && style === undefined && className === undefined) return name;
	const { spacing, '@mobile': mobile, '@tablet': tablet } = asObject(style);
	return JSON.stringify([name, layout, variationsOf(className), spacing, mobile, tablet]);
}

/** The classes of a block's layout. Its own rules, if it needs any, are added to the page. */
export function layoutClasses(page: BlockPage, type: BlockType, attributes: Readonly<Attributes>): readonly string[] {
	const { theme } = page;
	const known = layouts.get(theme) ?? new Map<string, Layout>();
	layouts.set(theme, known);
	const layout = remembered(known, layoutKey(type, attributes), () => layoutOf(theme, type, attributes));
	page.styles.useClass(layout.generated);
	return layout.classes;
}

/** The classes of the element that holds the inner blocks: the innermost one with a class that is open at their start. */
function innerWrapperClasses(first: Tag, { block }: BlockScope): string[] {
	const [opening] = block.innerContent;
	if (!opening || !block.innerBlocks.some((inner) => inner.saved)) return [];
	// Most containers are one element, which is then the first tag.
	if (opening.trim() === first.opening) return [];
	const open: Tag[] = [];
	let done = 0;
	const closeUpTo = (end: number): void => {
		open.length = Math.max(open.length - (opening.slice(done, end).match(/<\/[a-z]/gi)?.length ?? 0), 0);
	};
	for (const tag of tagsIn(opening)) {
		closeUpTo(tag.start);
		done = tag.end;
		if (!VOID_TAGS.has(tag.name)) open.push(tag);
	}
	closeUpTo(opening.length);
	return open.findLast((tag) => tag.get('class'))?.classes ?? [];
}

/** The block's HTML, with the changes to its first tag and with the layout's classes on what holds its inner blocks. */
export function withLayout(first: Tag, classes: readonly string[], scope: BlockScope): string {
	const wanted = innerWrapperClasses(first, scope);
	const holds = ({ classes: own }: Tag): boolean => wanted.every((name) => own.includes(name));
	if (wanted.length === 0 || holds(first)) return String(first.addClass(...classes));
	const html = String(first);
	return String(findTag(html, holds)?.addClass(...classes) ?? html);
}
