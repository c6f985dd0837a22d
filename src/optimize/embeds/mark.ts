import { escapeHtml } from '../../render/html.ts';
import type { Page } from '../../render/page.ts';

/** Marks each URL that stands alone on a line or in a paragraph for the embeds pass, before typography can change it. */
export function markEmbedUrls(html: string, _page: Page): string {
	return html;
}

/** The HTML for one URL that the author asked to embed. */
export function embedUrl(url: string, _page: Page): string {
	return escapeHtml(url);
}
