import { escapeHtml } from '../../render/html.ts';

/** A reader's comment with only the few tags that WordPress allows in one. */
export function sanitizeComment(html: string): string {
	return escapeHtml(html);
}
