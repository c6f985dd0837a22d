import { expandVariable } from '../../css/write.ts';
import { scopedCss } from '../../theme/custom-css.ts';
import { SELF } from '../../theme/generated-class.ts';
import { presetCss } from '../../theme/theme-json/presets.ts';
import { asObject } from '../../values/json.ts';
import { at, isFilled, mapStrings } from '../../values/json-path.ts';
import { depthAmong, hasDefaultSupport, hasSupport, type Support } from './has-support.ts';

/** The CSS that the author wrote for this one block. WordPress refuses all of it if it holds a tag. */
export const customCss: Support = (tag, { css }, scope) => {
	if (typeof css !== 'string' || !css.trim() || /<\/?\w/.test(css) || !hasDefaultSupport(scope.type, 'customCSS'))
		return;
	const depth = depthAmong(scope, (attributes) => at(attributes, 'style', 'css'));
	tag.addClass(
		'has-custom-css',
		scope.page.styles.addNestedClass('custom', 'wp-custom-css-', scopedCss(css, SELF, { isConfined: true }), depth),
	);
};

/** The presets that a block's `settings` give to block types inside it. Its other presets reach only the editor. */
export const settings: Support = (tag, _style, scope) => {
	const { page, type, attributes } = scope;
	if (!isFilled(attributes.settings) || !hasSupport(type, '__experimentalSettings')) return;
	const own = asObject(mapStrings(attributes.settings, expandVariable));
	const { variables, classes } = presetCss(own, page.registry, page.theme.settings, SELF);
	const depth = depthAmong(scope, (around) => around.settings);
	tag.addClass(page.styles.addNestedClass('elements', 'wp-settings-', variables + classes, depth));
};
