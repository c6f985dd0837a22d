import type { Attributes } from '../../blocks/block.ts';
import type { Rearrange, SavedElements } from '../../blocks/block-type.ts';
import { supportProps } from '../../blocks/edit/block-props.ts';
import { editTags } from '../../html/tag.ts';
import { falseWithoutClass, withStyle } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';
import { asString } from '../shared/saved-html.ts';

/** The table's own palette, from before it used the theme's. */
const BACKGROUNDS = new Map<unknown, string>([
	['subtle-light-gray', '#f3f4f5'],
	['subtle-pale-green', '#e9fbe5'],
	['subtle-pale-blue', '#e7f5fe'],
	['subtle-pale-pink', '#fcf0ef'],
]);

function savedElements(it: Attributes): SavedElements {
	const { classes, style } = supportProps(it, 'color', 'border');
	return { table: { classes: [...classes, it.hasFixedLayout && 'has-fixed-layout'], style } };
}

/** A cell's alignment is read from `data-align`, and shown by a class. A section with no rows is not saved. */
const tableParts: Rearrange = (html) =>
	editTags(html.replace(/<(thead|tbody|tfoot)>\s*<\/\1>/g, ''), (tag) => {
		if (tag.name !== 'td' && tag.name !== 'th') return;
		const wanted = tag.get('data-align') ? [`has-text-align-${tag.get('data-align')}`] : [];
		const others = tag.classes.filter((name) => !name.startsWith('has-text-align-'));
		if (tag.classes.length === others.length + wanted.length && wanted.every((name) => tag.hasClass(name))) return;
		tag.set('class', asString([...others, ...wanted].join(' ')));
	});

export const table = defineCoreBlock({
	name: 'core/table',
	deprecated: [
		falseWithoutClass('hasFixedLayout', 'has-fixed-layout'),
		{
			// A table with this class was saved after the change, so its colour's name is a theme's.
			isEligible: ({ backgroundColor, style }, _, { html }) =>
				!style && BACKGROUNDS.has(backgroundColor) && !html.includes('wp-element-caption'),
			selector: 'figure',
			migrate: ({ backgroundColor, ...rest }) =>
				withStyle(rest, 'color', { background: BACKGROUNDS.get(backgroundColor) }),
		},
	],
	expects: 'figure,table',
	emptyHtml: '<figure class="wp-block-table"><table class="has-fixed-layout"></table></figure>',
	savedClasses: /^(has-fixed-layout|has-subtle-.+)$/,
	savedElements,
	savedParts: [[['head', 'body', 'foot'], tableParts]],
	inExcerpt: 'text',
	recover: { attributes: (element) => ({ hasFixedLayout: element.select('table.has-fixed-layout') !== undefined }) },
});
