import { blockClass } from '../../blocks/attributes/generated-classes.ts';
import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import { type Rule, textOf } from '../../css/write.ts';
import { findTag, type Tag, tagsIn } from '../../html/tag.ts';
import { VOID_TAGS } from '../../html/write.ts';
import { type GeneratedClass, generateClass } from '../../theme/generated-class.ts';
import type { Theme } from '../../theme/theme.ts';
import { defaultGap, FALLBACK_GAP, hasBlockGap } from '../../theme/theme-json/layout-css.ts';
import { asObject, isObject, own } from '../../values/json.ts';
import { at, objectAt } from '../../values/json-path.ts';
import type { BlockPage, BlockScope } from '../page.ts';
import { CHILD_KEYS } from './child-layout.ts';
import { isSkipped } from './has-support.ts';
import { layoutRules } from './layout-rules.ts';
import { variationsOf } from './variation.ts';

const KINDS: Readonly<Record<string, string>> = {
	default: 'flow',
	constrained: 'constrained',
	flex: 'flex',
	grid: 'grid',
};

const slugOf = (value: unknown): string => (textOf(value) ?? '').toLowerCase().replace(/[^\w-]+/g, '-');

/** WordPress takes no function as a block's gap. */
function plainGap(gap: unknown): unknown {
	const plain = (value: unknown): string | undefined =>
		/[\\(&=}]|\/\*/.test(textOf(value) ?? '') ? undefined : textOf(value);
	return isObject(gap) ? { top: plain(gap.top), left: plain(gap.left) } : plain(gap);
}

function themeGap({ styles }: Theme, type: BlockType, className: unknown): unknown {
	const block = at(styles, 'blocks', type.name);
	const nodes = [...variationsOf(className).map((name) => at(block, 'variations', name)), block, styles];
	return (
		nodes.map((node) => at(node, 'spacing', 'blockGap')).find((gap) => gap !== undefined) ??
		defaultGap(type) ??
		FALLBACK_GAP
	);
}

function containerRules(layout: Attributes, attributes: Attributes, type: BlockType, theme: Theme): Rule[] {
	const style = asObject(attributes.style);
	const gapIn = (node: unknown): unknown =>
		hasBlockGap(theme) ? plainGap(at(node, 'spacing', 'blockGap')) : undefined;
	const input = {
		layout,
		gap: gapIn(style),
		writesGap: !isSkipped(type, 'spacing', 'blockGap'),
		fallbackGap: themeGap(theme, type, attributes.className),
		spacing: style.spacing,
	};
	const rules = layoutRules(input);
	for (const [key, atRule] of theme.viewports) {
		if (!style[key]) continue;
		const entries = Object.entries(objectAt(style, key, 'layout')).filter(([name]) => !CHILD_KEYS.includes(name));
		const hasGap = at(style, key, 'spacing', 'blockGap') !== undefined;
		const gap = hasGap ? gapIn(style[key]) : input.gap;
		const changed = layoutRules({
			...input,
			changes: Object.fromEntries(entries),
			gap,
			writesGap: input.writesGap && hasGap,
		});
		rules.push(...changed.map((rule) => ({ ...rule, atRule })));
	}
	return rules;
}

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
	const kind = own(KINDS, textOf(layout.type) ?? 'default');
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
	const key = layoutKey(type, attributes);
	const layout = known.get(key) ?? layoutOf(theme, type, attributes);
	layouts.set(theme, known.set(key, layout));
	page.styles.useClass(layout.generated);
	return layout.classes;
}

/** The classes of the innermost element with any that is still open where the inner blocks start. */
function holderClasses(first: Tag, { block }: BlockScope): string[] {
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
	const wanted = holderClasses(first, scope);
	const holds = (tag: Tag): boolean => wanted.every((name) => tag.hasClass(name));
	if (holds(first)) return String(first.addClass(...classes));
	const html = String(first);
	return String(findTag(html, holds)?.addClass(...classes) ?? html);
}
