import { GutenbergError } from '../../src/errors/error.ts';
import { isThemed } from '../../src/site/options.ts';
import type { StylesOption } from '../../src/theme/options.ts';

/** Refuses `styles` that the other options leave no room for. */
export function checkStyles(options: { styles: StylesOption; layout?: string; theme?: unknown }): void {
	const { scope, theme } = options.styles;
	const limit = scope === 'content' ? "`styles.scope: 'content'`" : theme ? undefined : '`styles.theme: false`';
	if (limit && isThemed(options)) {
		throw new GutenbergError(
			'invalid-option',
			`${limit} cannot be used with \`layout: 'theme'\`, where the whole page is the theme's and needs all of its CSS.`,
			'Give `layout` the path of your own layout, or remove that option from `styles`. `styles.layer` works with both.',
		);
	}
	if (scope === 'content' && options.theme === false) {
		throw new GutenbergError(
			'invalid-option',
			"`styles.scope: 'content'` keeps your CSS out of content, and `theme: false` writes none of WordPress's, so nothing would style it.",
			"For the layout of blocks with your fonts and colours, write styles: { scope: 'content', theme: false } and remove the other `theme: false`.",
		);
	}
}
