import type { Attributes } from '../../blocks/block.ts';
import type { Declarations } from '../../css/write.ts';
import { classNames } from '../../html/write.ts';
import { isFilled, objectAt } from '../../values/json-path.ts';
import type { BlockScope } from '../shared/index.ts';

const JUSTIFICATIONS = new Map<unknown, string>([
	['left', 'flex-start'],
	['center', 'center'],
	['right', 'flex-end'],
	['space-between', 'space-between'],
]);

/** The variables that the stylesheet sets from the classes below. */
function variablesOf({ justifyContent, orientation, flexWrap }: Attributes): Declarations {
	const setting = JUSTIFICATIONS.get(justifyContent) ?? 'flex-start';
	const isVertical = orientation === 'vertical';
	const across = setting === 'space-between' ? 'flex-start' : setting;
	return {
		'--navigation-layout-justification-setting': setting,
		'--navigation-layout-direction': isVertical ? 'column' : 'row',
		'--navigation-layout-wrap': flexWrap === 'nowrap' ? 'nowrap' : 'wrap',
		'--navigation-layout-justify': isVertical && setting === 'flex-start' ? 'initial' : setting,
		'--navigation-layout-align': isVertical ? across : 'center',
	};
}

/** Adds the rules for a layout that changes with the viewport, and returns their class. */
function viewportClass({ attributes, page }: BlockScope, layout: Attributes): string | undefined {
	let name: string | undefined;
	for (const [key, query] of page.theme.viewports) {
		const changes = objectAt(attributes.style, key, 'layout');
		if (!isFilled(changes)) continue;
		name ??= `wp-block-navigation-${page.uniqueNumber('wp-block-navigation')}`;
		const selector = `.wp-block-navigation.${name},.wp-block-navigation.wp-block-navigation__container.${name}`;
		page.styles.addRule(selector, variablesOf({ ...layout, ...changes }), query);
	}
	return name;
}

export function layoutClasses(scope: BlockScope): string {
	const layout = objectAt(scope.attributes, 'layout');
	return classNames(
		JUSTIFICATIONS.has(layout.justifyContent) && `items-justified-${layout.justifyContent}`,
		layout.orientation === 'vertical' && 'is-vertical',
		layout.flexWrap === 'nowrap' && 'no-wrap',
		viewportClass(scope, layout),
	);
}
