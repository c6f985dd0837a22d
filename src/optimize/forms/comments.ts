/** The comment form, whether the engine or WordPress rendered it. */
import type { Element } from 'hast';
import { hiddenField, nameOf, removeElements } from '../../html/form-fields.ts';
import { build } from '../../html/nodes.ts';
import { label } from '../../render/labels.ts';
import type { OptimizePage } from '../page.ts';
import { isNonce, postTo } from './fields.ts';

/** The form's script shows the thanks on a page whose address has this parameter. */
const SENT = '?comment-sent';

/** `pageUrl` is the entry's on the new site. It is whole only if Astro's `site` is set. */
export function sendComments(form: Element, page: OptimizePage, action: string, pageUrl: string): void {
	const { options, site } = page;
	removeElements(form, (it) => isNonce(it) || nameOf(it) === 'redirect_to');
	postTo(form, action);
	// `wp_safe_redirect` sends a reader to the login page if `redirect_to` names another host than the home's.
	// WordPress ignores the other name, unless it has the filter of docs/guides/forms.md.
	const { hostname } = new URL(site.settings.home);
	const url = URL.parse(pageUrl);
	form.children.push(
		build('p', { className: ['comment-notes'] }, label(options, 'Comments appear after this site’s next update.')),
		hiddenField(url?.hostname === hostname ? 'redirect_to' : 'gutenberg_return', url ? pageUrl + SENT : ''),
	);
	Object.assign(form.properties, {
		dataGutenbergForm: 'comment',
		dataGutenbergFormHost: hostname,
		dataGutenbergFormThanks: label(options, 'Thank you. Your comment was received.'),
	});
}
