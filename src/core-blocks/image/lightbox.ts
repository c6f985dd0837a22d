import { findTag } from '../../html/tag.ts';
import { element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { browserScript } from '../../render/script.ts';
import { iconHtml } from '../shared/icons.ts';
import type { BlockPage } from '../shared/index.ts';

const script = browserScript(new URL('./view.js', import.meta.url));

/** A gallery's rules stretch every link in an image, with the weight of an id. */
const CSS = `.wp-lightbox-container img{anchor-name:--lightbox}
a.lightbox-trigger{position:absolute;z-index:100;top:16px;right:16px;top:calc(anchor(--lightbox top,0px) + 16px);right:calc(anchor(--lightbox right,0px) + 16px);display:grid!important;place-content:center;width:20px!important;height:20px!important;border-radius:4px!important;color:#fff!important;background:#5a5a5a80;opacity:0}
.wp-lightbox-container:hover .lightbox-trigger,a.lightbox-trigger:focus{opacity:1}
.gutenberg-lightbox{box-sizing:border-box;inset:0;width:100%;max-width:none;height:100%;max-height:none;margin:0;padding:56px min(56px,2vw);border:0;color:inherit;background:inherit;cursor:zoom-out}
.gutenberg-lightbox::backdrop{background:Canvas}
.gutenberg-lightbox img{display:block;width:100%;height:100%;object-fit:scale-down}
.gutenberg-lightbox button{position:absolute;top:6px;right:6px;width:44px;height:44px;padding:0;border:0;color:inherit;background:none;font:32px/1 sans-serif;direction:ltr;cursor:pointer}
.gutenberg-lightbox [value]{top:auto;bottom:6px;right:calc(50% - 52px)}
.gutenberg-lightbox [value="-1"]{right:calc(50% + 8px)}
html:has(.gutenberg-lightbox){overflow:hidden}`;

/** Lets a reader enlarge the image. The trigger is a link to the full file, so it works without the script too. */
export function withLightbox(html: string, mediaId: number | undefined, page: BlockPage): string {
	const { site, options } = page;
	const marked = findTag(html, 'figure')?.addClass('wp-lightbox-container').toString();
	const image = marked && findTag(marked, 'img');
	if (!image) return html;
	const labels = (['Enlarged image', 'Close', 'Previous', 'Next'] as const).map((it) => label(options, it));
	page.assets.useScript(
		'lightbox',
		script().replace('LABELS', () => JSON.stringify(labels)),
	);
	page.styles.useSheet('lightbox', CSS);
	const alt = image.get('alt');
	const trigger = {
		class: 'lightbox-trigger',
		href: site.media(mediaId ?? 0)?.url ?? image.get('src'),
		'aria-haspopup': 'dialog',
		'aria-label': alt ? label(options, 'Enlarge: %s', alt) : label(options, 'Enlarge'),
	};
	return marked.slice(0, image.end) + element('a', trigger, iconHtml('enlarge', 12)) + marked.slice(image.end);
}
