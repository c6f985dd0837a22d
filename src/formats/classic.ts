import { autop } from '../html/autop.ts';
import { element } from '../html/write.ts';
import { findShortcodes, parseAttributes } from '../render/shortcodes/find.ts';
import { markEmbedUrls } from '../render/text/embed-urls.ts';

type Shortcode = (attributes: Record<string, string>, content: string) => string;

const caption: Shortcode = (attributes, content) => {
	const image = /^\s*(<a [^<>]*>\s*)?<img [^<>]*>(\s*<\/a>)?/i.exec(content)?.[0] ?? '';
	const text = attributes.caption ?? content.slice(image.length).trim();
	return element('figure', {}, (attributes.caption ? content : image) + element('figcaption', {}, text));
};

function player(tagName: string): Shortcode {
	return (attributes) =>
		element(tagName, {
			src:
				attributes.src ?? Object.values(attributes).find((it) => /^(https?:)?\//.test(it) && it !== attributes.poster),
		});
}

/** WordPress's own shortcodes, as far as they can be read without a site. A gallery and a playlist hold only ids. */
const SHORTCODES: ReadonlyMap<string, Shortcode> = new Map([
	['caption', caption],
	['wp_caption', caption],
	['embed', (attributes, content) => `\n${content || attributes.src || ''}\n`],
	['audio', player('audio')],
	['video', player('video')],
	['gallery', () => ''],
	['playlist', () => ''],
]);

/** Classic content as HTML, for blocks that have no site to render them. */
export function classicHtml(saved: string): string {
	let html = '';
	let done = 0;
	for (const { tag, start, end, content, attributeText, isEscaped } of findShortcodes(saved, (it) =>
		SHORTCODES.has(it),
	)) {
		if (isEscaped) continue;
		const enclosed = content ? saved.slice(content.start, content.end) : '';
		html += saved.slice(done, start) + SHORTCODES.get(tag)?.(parseAttributes(attributeText), enclosed);
		done = end;
	}
	return autop(markEmbedUrls(html + saved.slice(done)));
}
