import type { Attributes } from '../../blocks/block.ts';
import { blockStyle } from '../../css/block-style.ts';
import { type Declarations, presetVariable, type Rule, textOf } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { UNALIGNED } from '../../theme/theme-json/layout-css.ts';
import { isObject, own } from '../../values/json.ts';
import { at } from '../../values/json-path.ts';

/** A container's layout, at every width or in one viewport. */
export interface LayoutInput {
	layout: Readonly<Attributes>;
	/** What the viewport changes. Its rules then hold only that. */
	changes?: Readonly<Attributes>;
	/** The block's gap, if the theme has block spacing. */
	gap: unknown;
	/** Whether these rules set the gap, and do not only reckon with it. */
	writesGap: boolean;
	/** The theme's gap for the block. */
	fallbackGap: unknown;
	spacing: unknown;
}

interface Layout extends LayoutInput {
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
function bleedRule({ spacing, changes }: Layout): Rule {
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
		bleedRule(layout),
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

const ACROSS = { left: 'flex-start', center: 'center', right: 'flex-end' };
const DOWN = { top: 'flex-start', center: 'center', bottom: 'flex-end' };

function flexRules(layout: Layout): Rule[] {
	const { value, writes } = layout;
	const isRow = (value('orientation') ?? 'horizontal') === 'horizontal';
	const alignment = (key: string, values: Record<string, string>, isMainAxis: boolean): string | undefined => {
		const more = isMainAxis ? 'space-between' : 'stretch';
		return writes(key, 'orientation') ? own({ ...values, [more]: more }, value(key) ?? '') : undefined;
	};
	const across = alignment('justifyContent', ACROSS, isRow);
	const down = alignment('verticalAlignment', DOWN, !isRow);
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

const RULES: Readonly<Record<string, (layout: Layout) => Rule[]>> = {
	default: flowRules,
	constrained: constrainedRules,
	flex: flexRules,
	grid: gridRules,
};

/** The rules that one container needs beyond those of its kind. */
export function layoutRules(input: LayoutInput): Rule[] {
	const { layout, changes } = input;
	const settings = changes ? { ...layout, ...changes } : layout;
	const rulesOf = own(RULES, textOf(layout.type) ?? 'default');
	const value = (key: string): string | undefined => textOf(settings[key] || undefined);
	const writes = (...keys: string[]): boolean => !changes || keys.some((key) => key in changes);
	return rulesOf?.({ ...input, value, writes }) ?? [];
}
