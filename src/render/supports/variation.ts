import { depthAmong, type Support } from './has-support.ts';

/** The block styles that a `className` names. */
export function variationsOf(className: unknown): string[] {
	if (typeof className !== 'string' || !className.includes('is-style-')) return [];
	return className.split(/\s+/).flatMap((name) => /^is-style-(?!default)(.+)/.exec(name)?.[1] ?? []);
}

/** Of a block's styles, the first that the theme has rules for applies. */
export const variation: Support = (tag, _style, scope) => {
	for (const name of variationsOf(scope.attributes.className)) {
		const depth = depthAmong(scope, ({ className }) => variationsOf(className).length);
		const className = scope.page.styles.useVariation(scope.name, name, depth);
		if (!className) continue;
		tag.addClass(className);
		return;
	}
};
