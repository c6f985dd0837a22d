import { element, escapeHtml } from '../../html/write.ts';

/** A name as an element's content. Its quotation marks stay bare, so that they get WordPress's typography. */
export function nameHtml(text: string): string {
	return escapeHtml(text).replaceAll('&quot;', '"');
}

/** Text as `esc_html` leaves it, which WordPress's typography gives no curly quotes. */
export function straightHtml(text: string): string {
	return escapeHtml(text).replaceAll("'", '&#039;');
}

export const screenReaderHtml = (html: string): string => element('span', { class: 'screen-reader-text' }, html);
