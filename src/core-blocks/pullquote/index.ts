import { classesOf } from '../../blocks/attributes/generated-classes.ts';
import { styleValue } from '../../css/declarations.ts';
import { alignOrNone, textAlignInStyle, withStyle } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';

export const pullquote = defineCoreBlock({
	name: 'core/pullquote',
	attributes: { align: alignOrNone },
	deprecated: [
		textAlignInStyle,
		// One main colour went to the background in the solid style, and to the border in the other.
		{
			isEligible: (old) => Boolean(old.mainColor || old.customMainColor || old.customTextColor),
			migrate({ mainColor, customMainColor, customTextColor: text, ...rest }, _, saved) {
				if (classesOf(rest).includes('is-style-solid-color')) {
					const solid = { textAlign: 'left', backgroundColor: mainColor, ...rest };
					return withStyle(solid, 'color', { background: customMainColor, text });
				}
				const color = customMainColor ?? styleValue(saved.select('figure')?.attribute('style'), 'border-color');
				const bordered = color ? withStyle(rest, 'border', { color }) : { borderColor: mainColor, ...rest };
				return withStyle(bordered, 'color', { text });
			},
		},
		{
			isEligible: (_, __, { html }) => html.indexOf('</p>') !== html.lastIndexOf('</p>'),
			migrate(old, _, saved) {
				const lines = saved.selectAll('blockquote > p').map(({ html }) => html);
				return { ...old, value: lines.join('<br>') };
			},
		},
		{
			attributes: {
				citation: { type: 'string', source: 'html', selector: 'footer' },
				align: { type: 'string', default: 'none' },
			},
			isEligible: (_, __, { html }) => html.includes('<footer') && !html.includes('<cite'),
		},
	],
	expects: 'figure,blockquote',
	emptyHtml: '<figure class="wp-block-pullquote"><blockquote><p></p></blockquote></figure>',
	savedClasses: /^alignnone$/,
	inExcerpt: 'text',
});
