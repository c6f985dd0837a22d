/** A theme's CSS without its fonts and colours, for `styles.theme: false`. */
import { readSheet, rewriteSheet, ruleOf, sameAtRule, type ValueEdit } from '../../css/rewrite.ts';
import { splitSelectors } from '../../css/selector-list.ts';
import { withoutNegations } from '../../css/subject.ts';
import { importsIn } from '../../css/urls.ts';
import { STABLE_CLASS } from '../../site/rendering.ts';
import { FONT_SERVICE } from './sheet.ts';

const LOOK =
	/^(?:font(?:-.+)?|line-height|(?:letter|word)-spacing|text-(?:transform|shadow)|background(?:-image)?|color-scheme|(?!--)(?:.+-)?(?:color|font-smoothing))$/;
/** The classes of what an author picked for one block: a preset, a colour of its links, or a block style. */
const PICKED = /\.(?:has-[\w-]*(?:color|background|font-size|font-family)|is-style-|wp-elements-)/;

const withoutLookValue: ValueEdit = (property, value) => (LOOK.test(property) ? undefined : value);

const isPicked = (selector: string): boolean => PICKED.test(withoutNegations(selector)) || STABLE_CLASS.test(selector);

export function withoutLook(css: string): string {
	return rewriteSheet(readSheet(css), {
		rule(list, block) {
			const selectors = splitSelectors(list);
			const [picked, others] = [selectors.filter(isPicked), selectors.filter((it) => !isPicked(it))];
			return ruleOf(others.join(','), block(withoutLookValue)) + ruleOf(picked.join(','), block());
		},
		atRule(prelude, block) {
			const isFont = /^@font-face/i.test(prelude) || importsIn(prelude).some(({ url }) => FONT_SERVICE.test(url));
			return isFont ? '' : sameAtRule(prelude, block);
		},
	});
}

/** Core gives a calendar and a striped table greys that suit only a light page. They follow the page's text instead. */
export function withPageGreys(slug: string, css: string): string {
	if (slug !== 'calendar' && slug !== 'table') return css;
	return css
		.replaceAll('#40464d', 'inherit')
		.replace(/#(?:ddd|f0f0f0)\b/g, 'color-mix(in srgb,currentColor 10%,transparent)');
}

/** A button with no colours would be a link with room around it, and a link may not show on a colour that an author picked. */
export const PLAIN_LOOK = `:root :where(.wp-element-button,.wp-block-button__link){color:#fff;background-color:#32373c;font:inherit;letter-spacing:inherit;text-transform:inherit}
:is(.has-text-color,.wp-block-cover) :where(a:not(.wp-element-button,.wp-block-button__link)){color:inherit}`;
