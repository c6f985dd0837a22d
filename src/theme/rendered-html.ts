import type { Registry } from '../blocks/block-type.ts';
import { tagsIn } from '../html/tag.ts';
import { JUSTIFICATIONS } from './theme-json/layout-css.ts';

/** The core block types whose classes are in HTML that WordPress rendered. */
export function blocksIn(html: string, registry: Registry): Set<string> {
	const names = new Set<string>();
	const classless = registry.all().filter(({ core }) => core?.classlessTags);
	for (const tag of tagsIn(html)) {
		for (const { name, core } of classless) if (core?.classlessTags?.includes(tag.name)) names.add(name);
		for (const className of tag.classes) {
			const name = className.startsWith('wp-block-') && `core/${className.slice(9)}`;
			if (name && registry.get(name)) names.add(name);
		}
	}
	return names;
}

const flex = (classes: string, body: string): string => `.is-layout-flex:where(${classes}){${body}}`;

/**
 * WordPress prints the rules of each layout outside the content, so rendered HTML comes without them.
 * These bring back what the layouts' classes tell.
 */
export const LAYOUT_BY_CLASS: string = [
	flex('.is-nowrap', 'flex-wrap:nowrap;'),
	flex('.is-vertical', 'flex-direction:column;align-items:flex-start;'),
	flex('.is-vertical.is-content-justification-stretch', 'align-items:stretch;'),
	flex('.is-content-justification-space-between', 'justify-content:space-between;'),
	...Object.entries(JUSTIFICATIONS).flatMap(([side, value]) => [
		flex(`.is-content-justification-${side}:not(.is-vertical)`, `justify-content:${value};`),
		flex(`.is-content-justification-${side}.is-vertical`, `align-items:${value};`),
	]),
	':where(.is-layout-grid){grid-template-columns:repeat(auto-fill, minmax(min(12rem, 100%), 1fr));}',
].join('');
