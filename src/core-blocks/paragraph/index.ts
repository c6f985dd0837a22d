import { valueAt } from '../../values/json.ts';
import {
	alignAsTextAlign,
	colorCode,
	customColorsInStyle,
	keepClasses,
	textAlignInStyle,
	withStyle,
} from '../shared/deprecations.ts';
import { hasClass } from '../shared/finished-html.ts';
import { defineCoreBlock, withTagClass } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';
import { shapeClasses } from './shapes.ts';

export const paragraph = defineCoreBlock({
	name: 'core/paragraph',
	classlessTags: ['p'],
	deprecated: [
		textAlignInStyle,
		alignAsTextAlign,
		{
			isEligible: (old) => Boolean(old.align && (old.fontFamily || old.gradient || old.borderColor)),
			migrate(old, _, saved) {
				const background = old.gradient ? '|(.+-gradient-)?background' : '';
				return keepClasses(old, saved, new RegExp(`^has-(.+-font-family|(.+-)?border-color${background})$`));
			},
		},
		customColorsInStyle,
		// A size in pixels goes only into `style`, since `fontSize` now names a preset.
		{
			isEligible: ({ customFontSize }) => Boolean(customFontSize),
			migrate: ({ customFontSize: fontSize, ...rest }) => withStyle(rest, 'typography', { fontSize }),
		},
		{
			isEligible: (old) => Boolean(colorCode(old.textColor) || colorCode(old.backgroundColor)),
			migrate: (old) =>
				withStyle(old, 'color', { text: colorCode(old.textColor), background: colorCode(old.backgroundColor) }),
		},
		{
			attributes: { fontSize: { type: 'number' } },
			isEligible: ({ fontSize }) => typeof fontSize === 'number',
			migrate: ({ fontSize, ...rest }) => ({ ...rest, customFontSize: fontSize }),
		},
		// The first paragraphs held any HTML: bare text, or several paragraphs. The editor also reads a lone `<p>` that way
		// if a plugin gave it a style, which would put the `<p>` itself in `content`.
		{
			attributes: { content: { type: 'string', source: 'raw' } },
			isEligible: (_, innerBlocks, saved) => innerBlocks.length === 0 && !saved.isOnly('p'),
		},
		{ name: 'core/text' },
		{ name: 'core/cover-text' },
	],
	expects: 'p',
	shapeClasses,
	savedElements: onOuter(({ dropCap, direction, style }) => ({
		classes: [dropCap && !/center|right/.test(String(valueAt(style, 'typography', 'textAlign'))) && 'has-drop-cap'],
		attributes: { dir: direction },
	})),
	bindable: ['content'],
	inExcerpt: 'text',
	recover: { attributes: (element) => ({ dropCap: hasClass(element, 'has-drop-cap') }), tags: ['p'] },
	isStatic: true,
	render: (scope) => withTagClass(scope.content(), ['p'], 'wp-block-paragraph'),
});
