import { SIDES } from '../../css/block-style.ts';
import { ruleset } from '../../css/write.ts';
import { elementsCss, type StyleSource } from './block-css.ts';
import { declarationsOf } from './declarations.ts';
import { rootLayoutCss } from './layout-css.ts';
import type { ThemeJson } from './normalize.ts';
import { presetCss } from './presets.ts';

function bodyCss(json: ThemeJson): string {
	const { filter, ...declarations } = declarationsOf(json.styles, json, true);
	for (const side of json.settings.useRootPaddingAwareAlignments === true ? SIDES : []) {
		declarations[`--wp--style--root--padding-${side}`] = declarations[`padding-${side}`];
		declarations[`padding-${side}`] = undefined;
	}
	// A background image fills the window on a short page too.
	const hasImage = declarations.background || declarations['background-image'];
	return (hasImage ? ruleset('html', { 'min-height': '100%' }) : '') + ruleset('body', declarations);
}

/** What theme.json gives to every page, in the order of WordPress's `global-styles`. */
export function globalCss({ json, registry }: StyleSource): string {
	const { variables, classes } = presetCss(json.settings, registry);
	return variables + rootLayoutCss(json) + bodyCss(json) + elementsCss(json.styles.elements, json) + classes;
}
