import type { Attributes } from '../../blocks/block.ts';
import type { BlockType } from '../../blocks/block-type.ts';
import { blockStyle } from '../../css/block-style.ts';
import { type Declarations, presetVariable, type Rule, textOf } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import type { Theme } from '../../theme/theme.ts';
import { defaultGap, FALLBACK_GAP, hasBlockGap, JUSTIFICATIONS, UNALIGNED } from '../../theme/theme-json/layout-css.ts';
import { asObject, isObject, own } from '../../values/json.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { CHILD_KEYS } from './child-layout.ts';
import { isSkipped } from './has-support.ts';
import { variationsOf } from './variation.ts';

/** A container's layout, at every width or in one viewport. */
interface Layout {
	layout: Readonly<Attributes>;
	/** What the viewport changes. Its rules then hold only that. */
	changes?: Readonly<Attributes>;
	/** The block's gap, if the theme has block spacing. */
	gap: unknown;
	/** Whether these rules set the gap, which a grid may otherwise only subtract from its columns' width. */
	writesGap: boolean;
	/** The theme's gap for the block. */
	fallbackGap: unknown;
	spacing: unknown;
	/** A setting of the layout, with the viewport's changes. */
	value(key: string): string | undefined;
	/** Whether these rules are to set what depends on any of these settings. */
	writes(...keys: string[]): boolean;
}

const rule = (declarations: Declarations, child?: string): Rule => ({ selector: SELF, child, declarations });

function gapOf(value: unknown): string | undefined {
	const text = textOf(value);
	return text && presetVariable(text, 'spacing');
}

function flowRules({ gap, writesGap }: Layout): Rule[] {
	const value = gapOf(isObject(gap) ? gap.top : gap);
	if (!writesGap || value === undefined) return [];
	return [
		rule({ 'margin-block-start': '0', 'margin-block-end': '0' }, '*'),
		rule({ 'margin-block-start': value, 'margin-block-end': '0' }, '* + *'),
	];
}

function widthRules({ value, writes, changes }: Layout): Rule[] {
	const [content, wide] = [value('contentSize'), value('wideSize')];
	if (!writes('contentSize', 'wideSize') || !(content || wide || changes)) return [];
	// One width stands in for the other, unless a viewport has cleared it.
	const width = (size: string | undefined, other: string | undefined, name: string): string | undefined => {
		const chosen = size || (changes && `${name}Size` in changes ? undefined : other);
		return chosen ? chosen.split(';', 1)[0] : `var(--wp--style--global--${name}-size, none)`;
	};
	return [
		rule({ 'max-width': width(content, wide, 'content') }, UNALIGNED),
		rule({ 'max-width': width(wide, content, 'wide') }, '.alignwide'),
		{ selector: `${SELF} .alignfull`, declarations: { 'max-width': 'none' } },
	];
}

/** Full-width children reach past the block's own padding. */
function fullWidthRule({ spacing, changes }: Layout): Rule {
	const { declarations } = blockStyle({ spacing: !changes && spacing });
	const negative = (side: string): string | undefined => {
		const padding = declarations[`padding-${side}`];
		return padding && `calc(${padding === '0' ? '0px' : padding} * -1)`;
	};
	return rule({ 'margin-right': negative('right'), 'margin-left': negative('left') }, '.alignfull');
}

function constrainedRules(layout: Layout): Rule[] {
	const widths = widthRules(layout);
	const justified = layout.value('justifyContent');
	const setsBoth = layout.changes ? layout.writes('justifyContent') : widths.length > 0;
	const margin = (side: string): string | undefined => {
		if (justified === side && layout.writes('justifyContent')) return '0 !important';
		return setsBoth ? 'auto !important' : undefined;
	};
	const margins = { 'margin-left': margin('left'), 'margin-right': margin('right') };
	const [unaligned, ...aligned] = widths;
	return [
		rule({ ...unaligned?.declarations, ...margins }, UNALIGNED),
		...aligned,
		fullWidthRule(layout),
		...flowRules(layout),
	];
}

function sideOf(gap: unknown, side: string): unknown {
	return isObject(gap) ? (at(gap, side) ?? Object.values(gap)[0]) : gap;
}

/** The gap between rows and, if it differs, that between columns. */
function twoWayGap({ gap, fallbackGap }: Layout): string | undefined {
	if (!isObject(gap)) return gapOf(gap);
	return ['top', 'left'].map((side) => gapOf(at(gap, side) ?? sideOf(fallbackGap, side))).join(' ');
}

const VERTICAL_ALIGNMENTS = { top: 'flex-start', center: 'center', bottom: 'flex-end' };

function flexRules(layout: Layout): Rule[] {
	const { value, writes } = layout;
	const isRow = (value('orientation') ?? 'horizontal') === 'horizontal';
	const alignment = (key: string, values: Record<string, string>, isMainAxis: boolean): string | undefined => {
		const more = isMainAxis ? 'space-between' : 'stretch';
		return writes(key, 'orientation') ? own({ ...values, [more]: more }, value(key) ?? '') : undefined;
	};
	const across = alignment('justifyContent', JUSTIFICATIONS, isRow);
	const down = alignment('verticalAlignment', VERTICAL_ALIGNMENTS, !isRow);
	return [
		rule({
			'flex-wrap': writes('flexWrap') && value('flexWrap') === 'nowrap' ? 'nowrap' : undefined,
			gap: layout.writesGap ? twoWayGap(layout) : undefined,
			'flex-direction': !isRow && writes('orientation') ? 'column' : undefined,
			'justify-content': isRow ? across : down,
			'align-items': isRow ? down : (across ?? (writes('justifyContent', 'orientation') ? 'flex-start' : undefined)),
		}),
	];
}

function gridColumns(layout: Layout): string {
	const [count, minimum] = [layout.value('columnCount'), layout.value('minimumColumnWidth')];
	if (count && !minimum) return `repeat(${count}, minmax(0, 1fr))`;
	const gap = twoWayGap(layout) ?? gapOf(sideOf(layout.fallbackGap, 'left'));
	const narrowest = `min(${minimum ?? '12rem'}, 100%)`;
	const width = count
		? `max(${narrowest}, (100% - (${gap === '0' ? '0px' : gap} * (${count} - 1))) /${count})`
		: narrowest;
	return `repeat(${{ ...layout.layout, ...layout.changes }.autoFit ? 'auto-fit' : 'auto-fill'}, minmax(${width}, 1fr))`;
}

function gridRules(layout: Layout): Rule[] {
	const { value, writes, changes, writesGap } = layout;
	const [count, minimum, rows] = ['columnCount', 'minimumColumnWidth', 'rowCount'].map(value);
	const hasColumns = writes('minimumColumnWidth', 'columnCount', 'autoFit') || (writesGap && count && minimum);
	// Children ask the grid's width to know when to stop spanning.
	const isContainer =
		(!count || minimum) && (!changes || (layout.layout.columnCount && !layout.layout.minimumColumnWidth));
	return [
		rule({
			'grid-template-columns': hasColumns ? gridColumns(layout) : undefined,
			'container-type': hasColumns && isContainer ? 'inline-size' : undefined,
			'grid-template-rows': writes('rowCount') && count && rows ? `repeat(${rows}, minmax(1rem, auto))` : undefined,
			gap: writesGap ? twoWayGap(layout) : undefined,
		}),
	];
}

const KINDS = {
	default: { name: 'flow', rules: flowRules },
	constrained: { name: 'constrained', rules: constrainedRules },
	flex: { name: 'flex', rules: flexRules },
	grid: { name: 'grid', rules: gridRules },
};

export function kindOf(layout: Attributes): typeof KINDS.default | undefined {
	return own(KINDS, textOf(layout.type) ?? 'default');
}

const blockGapIn = (style: unknown): unknown => at(style, 'spacing', 'blockGap');

/** WordPress takes no function as a block's gap. */
function plainGap(gap: unknown): unknown {
	const plain = (value: unknown): string | undefined =>
		/[\\(&=}]|\/\*/.test(textOf(value) ?? '') ? undefined : textOf(value);
	return isObject(gap) ? { top: plain(gap.top), left: plain(gap.left) } : plain(gap);
}

function themeGap({ styles }: Theme, type: BlockType, className: unknown): unknown {
	const block = at(styles, 'blocks', type.name);
	const nodes = [...variationsOf(className).map((name) => at(block, 'variations', name)), block, styles];
	return nodes.map(blockGapIn).find((gap) => gap !== undefined) ?? defaultGap(type) ?? FALLBACK_GAP;
}

/** The rules that one container needs beyond those of its kind, as `wp_get_layout_style()` gives them. */
export function containerRules(layout: Attributes, attributes: Attributes, type: BlockType, theme: Theme): Rule[] {
	const style = asObject(attributes.style);
	const fallbackGap = themeGap(theme, type, attributes.className);
	const rulesFor = (node: unknown, changes?: Attributes): Rule[] => {
		const settings = { ...layout, ...changes };
		const input: Layout = {
			layout,
			changes,
			gap: hasBlockGap(theme) ? plainGap(blockGapIn(node) ?? blockGapIn(style)) : undefined,
			writesGap: !isSkipped(type, 'spacing', 'blockGap') && (!changes || blockGapIn(node) !== undefined),
			fallbackGap,
			spacing: style.spacing,
			value: (key) => textOf(settings[key] || undefined),
			writes: (...keys) => !changes || keys.some((key) => key in changes),
		};
		return kindOf(layout)?.rules(input) ?? [];
	};
	const inViewports = theme.viewports.flatMap(([key, atRule]) => {
		if (!style[key]) return [];
		const changes = Object.entries(objectAt(style, key, 'layout')).filter(([name]) => !CHILD_KEYS.has(name));
		return rulesFor(style[key], Object.fromEntries(changes)).map((it) => ({ ...it, atRule }));
	});
	return [...rulesFor(style), ...inViewports];
}
