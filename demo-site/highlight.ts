import rehypeShiki from '@shikijs/rehype';
import type { Root } from 'hast';
import { selectAll } from 'hast-util-select';
import type { Preset } from 'unified';

/** WordPress saves a code block's "Additional CSS class" on the `<pre>`, and Shiki looks for it on the `<code>`. */
function languageToCode(): (tree: Root) => void {
	return (tree) => {
		for (const pre of selectAll('pre[class*="language-"]', tree)) {
			for (const code of selectAll('code', pre)) code.properties.className = pre.properties.className;
		}
	};
}

export const highlight: Preset = {
	plugins: [
		languageToCode,
		[
			rehypeShiki,
			{
				theme: 'github-dark-default',
				langs: [],
				lazy: true,
				// Keeps the block's class, so that the theme still styles it.
				transformers: [
					{
						pre(this: { addClassToHast(node: unknown, name: string): void }, pre: unknown): void {
							this.addClassToHast(pre, 'wp-block-code');
						},
					},
				],
			},
		],
	],
};
