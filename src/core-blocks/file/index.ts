import type { Rearrange } from '../../blocks/block-type.ts';
import { parseMarkupElement } from '../../html/html-element.ts';
import { editTags, findTag } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { type BlockPage, defineCoreBlock, flagOf } from '../shared/index.ts';
import { asString, cssLength, withContent } from '../shared/saved-html.ts';

/** Phones and tablets show no PDF inside a page. WordPress hides the preview there with a script. */
const CSS = '@media (hover:none) and (pointer:coarse){.wp-block-file__embed{display:none}}';

const fileParts: Rearrange = (html, it) => {
	const [outer] = parseMarkupElement(html).children;
	const [href, name] = [asString(it.href), asString(it.fileName)];
	const id = name && asString(it.fileId);
	const button = { href, class: 'wp-block-file__button wp-element-button', download: true, 'aria-describedby': id };
	const parts = [
		it.displayPreview &&
			element('object', { class: 'wp-block-file__embed', data: href, type: 'application/pdf', style: 'width:100%' }),
		name && element('a', { id, href: asString(it.textLinkHref), target: asString(it.textLinkTarget) }, name),
		it.showDownloadButton && element('a', button, asString(it.downloadButtonText)),
	];
	return outer ? withContent(html, outer, parts.filter(Boolean).join('')) : html;
};

function revive(html: string, page: BlockPage): string {
	page.styles.useSheet('file-preview', CSS);
	return editTags(html, (tag) => tag.hasClass('wp-block-file__embed') && tag.set('hidden', undefined));
}

export const file = defineCoreBlock({
	name: 'core/file',
	expects: 'div',
	savedElements: (it) => ({
		object: {
			style: { height: cssLength(it.previewHeight) },
			attributes: { 'aria-label': it.fileName || 'PDF embed' },
		},
		'a:not([download])': { attributes: { rel: it.textLinkTarget && 'noreferrer noopener' } },
	}),
	savedParts: [[['href', 'fileName', 'fileId', 'displayPreview', 'showDownloadButton'], fileParts]],
	recover: {
		attributes: (element) => ({
			href: element.select('a[href]')?.attribute('href'),
			displayPreview: element.select('object') && true,
		}),
		revive: { order: 6, byMarker: { 'wp-block-file__embed': revive } },
	},
	isStatic: true,
	render(scope) {
		const html = scope.content();
		const { options } = scope.page;
		const preview = flagOf(scope, 'displayPreview') && findTag(html, 'object');
		if (!preview) return html;
		scope.page.styles.useSheet('file-preview', CSS);
		const name = preview.get('aria-label');
		const text = name && name !== 'PDF embed' ? label(options, 'Embed of %s.', name) : label(options, 'PDF embed');
		return preview.set('aria-label', text).toString();
	},
});
