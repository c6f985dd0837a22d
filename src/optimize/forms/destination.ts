import type { Element } from 'hast';
import { stringOf } from '../../html/nodes.ts';
import type { Environment } from '../../site/environment.ts';
import { permalinkOf } from '../../site/page.ts';
import { SERVER_PATH } from '../links.ts';
import type { OptimizePage } from '../page.ts';
import { webUrl } from '../sanitize/urls.ts';

/**
 * Where a form was sent in WordPress. A `page` is now a file, `wordpress` is one of WordPress's own scripts or its API,
 * and `elsewhere` is another host or a route of the user's.
 */
export type Destination = { kind: 'page' } | { kind: 'wordpress'; path: string } | { kind: 'elsewhere'; host?: string };

export function destinationOf(form: Element, page: OptimizePage, { isOwnPath, sourceUrl }: Environment): Destination {
	const { site } = page;
	const action = stringOf(form, 'action').trim();
	// Netlify takes a form that has this mark, whatever its action.
	if (form.properties.dataNetlify !== undefined) return { kind: 'elsewhere' };
	if (/^(?:[#?]|$)/.test(action)) return { kind: 'page' };
	const url = URL.parse(action, site.url(/^(?:\/|[a-z]+:)/i.test(action) ? '/' : permalinkOf(page)));
	if (!url || !/^https?:$/.test(url.protocol)) return { kind: 'elsewhere' };
	const location = site.locate(url.href);
	// A headless WordPress has another host than its home.
	if (!location && url.host !== URL.parse(sourceUrl ?? '')?.host)
		return { kind: 'elsewhere', host: webUrl(action)?.host };
	// WordPress may have a folder of its own.
	const folders = url.pathname.split(/(?=\/)/);
	const isServer = folders.some((_, index) => SERVER_PATH.test(folders.slice(index).join('')));
	if (isServer || url.searchParams.has('rest_route')) return { kind: 'wordpress', path: url.pathname };
	const isOwn = location?.kind === 'unknown' && location.path !== '/' && isOwnPath(location.path);
	return isOwn ? { kind: 'elsewhere' } : { kind: 'page' };
}
