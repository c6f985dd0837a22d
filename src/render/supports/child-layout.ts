import type { Attributes } from '../../blocks/block.ts';
import { type Declarations, type Rule, textOf } from '../../css/write.ts';
import { SELF } from '../../theme/generated-class.ts';
import { wordSet } from '../../values/collections.ts';
import { at, objectAt } from '../../values/json-path.ts';
import { type Support, savedAttributes } from './has-support.ts';

/** The keys of a layout that place a block in its parent. */
export const CHILD_KEYS = wordSet('selfStretch flexSize columnStart columnSpan rowStart rowSpan');

const hasSize = ({ selfStretch, flexSize }: Attributes): boolean =>
	(selfStretch === 'fixed' || selfStretch === 'fixedNoShrink') && flexSize !== undefined && flexSize !== null;

/** `base` is the block's layout at every width, which a viewport may have to undo. */
function flexSize(layout: Attributes, base: Attributes = {}): Declarations {
	const shrink = base.selfStretch === 'fixedNoShrink' ? 'unset' : undefined;
	if (hasSize(layout)) {
		return {
			'flex-basis': textOf(layout.flexSize),
			'flex-shrink': layout.selfStretch === 'fixedNoShrink' ? '0' : shrink,
		};
	}
	const undoes = hasSize(base) && (layout.selfStretch === 'fit' || layout.selfStretch === 'fill');
	return {
		...(undoes && { 'flex-basis': 'unset', 'flex-shrink': shrink }),
		'flex-grow': layout.selfStretch === 'fill' ? '1' : undefined,
	};
}

function gridLine(start: unknown, span: unknown): string {
	return [start && textOf(start), span && `span ${textOf(span)}`].filter(Boolean).join(' / ');
}

/** `changes` are a viewport's, whose rule then sets only what depends on them. */
function placement(base: Attributes, changes?: Attributes): Declarations {
	const layout = { ...base, ...changes };
	const writes = (...keys: string[]): boolean => !changes || keys.some((key) => key in changes);
	return {
		...(writes('selfStretch', 'flexSize') && flexSize(layout, changes && base)),
		...(writes('columnStart', 'columnSpan') && { 'grid-column': gridLine(layout.columnStart, layout.columnSpan) }),
		...(writes('rowStart', 'rowSpan') && { 'grid-row': gridLine(layout.rowStart, layout.rowSpan) }),
	};
}

/** In a grid whose columns come and go with its width, a child gives up its place once too few are left. */
function narrowGridRules(layout: Attributes, grid: Attributes): Rule[] {
	const [span = 0, start = 0] = [layout.columnSpan, layout.columnStart].map(
		(it) => Number.parseFloat(textOf(it) ?? '') || 0,
	);
	if (!(span || start) || (grid.columnCount && !grid.minimumColumnWidth)) return [];
	const [, size = '12', given = 'rem'] = /^(\d+(?:\.\d+)?)(.*)/.exec(textOf(grid.minimumColumnWidth) ?? '') ?? [];
	const unit = given === 'px' || given === 'em' ? given : 'rem';
	const gap = unit === 'px' ? 24 : 1.5;
	const columns = span && start ? start + span - 1 : span || start;
	const width = Math.max(columns * Number(size) + (columns - 1) * gap, 2 * Number(size) + gap - 1);
	const declarations = { 'grid-column': span > 1 ? '1/-1' : 'auto', 'grid-row': 'auto' };
	return [{ selector: SELF, declarations, atRule: `@container (max-width: ${Number(width.toPrecision(14))}${unit})` }];
}

/** A block's size in a flex layout, and its place in a grid. */
export const childLayout: Support = (tag, style, { page, parent }) => {
	const { viewports } = page.theme;
	if (!style.layout && !viewports.some(([key]) => at(style, key, 'layout'))) return;
	const layout = objectAt(style, 'layout');
	const className = page.styles.addClass('wp-container-content-', [
		{ selector: SELF, declarations: placement(layout) },
		...narrowGridRules(layout, objectAt(parent && savedAttributes(parent), 'layout')),
		...viewports.map(([key, atRule]) => ({
			selector: SELF,
			declarations: placement(layout, objectAt(style, key, 'layout')),
			atRule,
		})),
	]);
	if (className) tag.addClass(className);
};
