import { textOf } from '../../css/write.ts';
import { fluidFontSize } from '../../theme/fluid-type.ts';
import { at } from '../../values/json-path.ts';
import type { BlockScope } from '../page.ts';
import { browserScript } from '../script.ts';

const script = browserScript(new URL('./text-size.view.js', import.meta.url));

/** Makes a block's own font size fluid where it is first written, or lets a script fit the text to its box. */
export function withTextSize(html: string, { attributes, page }: BlockScope): string {
	if (attributes.fitText) {
		page.assets.useScript('fit-text', script());
		return html;
	}
	const size = textOf(at(attributes, 'style', 'typography', 'fontSize'));
	const fluid = size && fluidFontSize({ size }, page.theme.settings);
	if (!size || !fluid || fluid === size) return html;
	// Only a plain length has a fluid form, so the dot is all that a pattern could misread. Old blocks have a bare number.
	return html.replace(
		new RegExp(`font-size\\s*:\\s*${size.replace('.', '\\.')}(?:px)?(?![\\w.%])\\s*;?`),
		`font-size:${fluid};`,
	);
}
