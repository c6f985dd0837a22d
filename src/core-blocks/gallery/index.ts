import type { AnyBlock } from '../../blocks/block.ts';
import { presetVariable } from '../../css/write.ts';
import { findTag } from '../../html/tag.ts';
import { shuffled } from '../../render/shuffle.ts';
import { at } from '../../values/json-path.ts';
import { hasClass, inClass, leadingNumber } from '../shared/finished-html.ts';
import { type BlockScope, defineCoreBlock, flagOf, numberOf, wrap } from '../shared/index.ts';
import { onOuter } from '../shared/saved-html.ts';
import { summarizeImage } from '../shared/summaries.ts';
import { attachedImages, imageBlockOf } from './attached.ts';
import { deprecated } from './deprecated.ts';

const DEFAULT_GAP =
	'var(--wp--style--gallery-gap-default, var(--gallery-block--gutter-size, var(--wp--style--block-gap, 0.5em)))';

function columnGap(gap: unknown): string {
	const value = at(gap, 'left') ?? gap;
	if (typeof value !== 'string' || !value || /[\\(&=}]|\/\*/.test(value)) return DEFAULT_GAP;
	// A bare zero would break the stylesheet's `calc()`.
	return value === '0' ? '0px' : presetVariable(value, 'spacing');
}

/** The stylesheet works out the images' widths from the gap between columns. */
function addGapRules(className: string, { attributes, page }: BlockScope): void {
	const { theme, styles } = page;
	const add = (gap: unknown, atRule?: string): void =>
		styles.addRule(`.wp-block-gallery.${className}`, { '--wp--style--unstable-gallery-gap': columnGap(gap) }, atRule);
	const own = at(attributes.style, 'spacing', 'blockGap');
	add(own ?? theme.style('spacing.blockGap', 'core/gallery'));
	for (const [key, query] of theme.viewports) {
		const themes = own === undefined ? theme.style(`${key}.spacing.blockGap`, 'core/gallery') : undefined;
		const gap = at(attributes.style, key, 'spacing', 'blockGap') ?? themes;
		if (gap !== undefined) add(gap, query);
	}
}

function inOrder(images: readonly AnyBlock[], scope: BlockScope): readonly AnyBlock[] {
	if (!flagOf(scope, 'randomOrder')) return images;
	return shuffled(images, `gallery ${scope.context.postId}`, ({ innerContent }) => innerContent.join(''));
}

function imagesHtml(scope: BlockScope): string {
	const images = scope.attributes.dynamicContent
		? attachedImages(scope).map((media) => imageBlockOf(media, scope))
		: scope.block.innerBlocks;
	return scope.render(inOrder(images, scope));
}

function savedGallery(scope: BlockScope): string {
	if (!flagOf(scope, 'randomOrder')) return scope.content();
	const images = inOrder(scope.block.innerBlocks, scope);
	let next = 0;
	return scope.block.innerContent.map((piece) => piece ?? scope.render(images.slice(next, ++next))).join('');
}

function attachedGallery(scope: BlockScope): string {
	const images = imagesHtml(scope);
	const columns = `columns-${numberOf(scope, 'columns') ?? 'default'}`;
	const cropped = flagOf(scope, 'imageCrop') && 'is-cropped';
	return images && wrap(scope, 'figure', images + scope.content(), 'has-nested-images', columns, cropped);
}

export const gallery = defineCoreBlock({
	name: 'core/gallery',
	deprecated,
	expects: 'figure,ul,div',
	emptyHtml: '<figure class="wp-block-gallery has-nested-images columns-default is-cropped"></figure>',
	savedClasses: /^(has-nested-images|is-cropped|alignnone)$/,
	savedOnce: /^columns-/,
	savedElements: onOuter((it) => ({ classes: [`columns-${it.columns ?? 'default'}`, it.imageCrop && 'is-cropped'] })),
	recover: {
		attributes: (element) => ({
			columns: leadingNumber(inClass(element, /^columns-(\d+)$/)),
			imageCrop: hasClass(element, 'is-cropped'),
		}),
	},
	isStatic: true,
	data: (scope) => ({ attached: attachedImages(scope).map((media) => summarizeImage(media)) }),
	render(scope) {
		const html = scope.attributes.dynamicContent ? attachedGallery(scope) : savedGallery(scope);
		const tag = findTag(html);
		if (!tag) return html;
		const className = `wp-block-gallery-${scope.page.uniqueNumber('wp-block-gallery')}`;
		addGapRules(className, scope);
		return tag.addClass(className).toString();
	},
	children: imagesHtml,
});
