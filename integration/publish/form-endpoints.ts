import { isIP } from 'node:net';
import type { Report } from '../../src/errors/diagnostic.ts';
import { isPrivateAddress } from '../../src/http/private-address.ts';
import { type FormEndpoints, plainEndpoints } from '../../src/site/form-endpoints.ts';
import { isPublished } from '../../src/site/privacy.ts';
import type { PluginApi } from '../../src/site/public-site.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { scalarText, valueAt } from '../../src/values/json.ts';

function isLocal({ hostname }: URL): boolean {
	const host = hostname.replace(/^\[|\]$/g, '');
	return isIP(host) ? isPrivateAddress(host) : /^[^.]+$|\.(?:localhost|local|test|internal)$/.test(host);
}

async function ofLiveSite(api: PluginApi, root: URL, home: string): Promise<FormEndpoints> {
	const index = await api.get('', { _fields: 'url' }, { keep: (data) => valueAt(data, 'url') });
	// WordPress's own files may be in another folder than its home, or on another host.
	const own = URL.parse(typeof index === 'object' ? scalarText(index.data) : '') ?? new URL(home);
	// The build may have read it through WordPress.com, or at an address that only its own network has.
	if (root.pathname.includes('/wp/v2/sites/') || (isLocal(root) && !isLocal(own))) return plainEndpoints(own.href);
	const rest = root.origin + root.pathname + (root.search && '?rest_route=/');
	return { ...plainEndpoints(root.origin + own.pathname), rest };
}

function ofExport({ entries }: SourceSite, home: string): FormEndpoints {
	const links = entries.flatMap(
		(it) => (isPublished(it) && /^(?:post|page)$/.test(it.type ?? 'post') && it.link) || [],
	);
	const hasRewrites = links.length > 0 && !links.some((link) => /\?(?:p|page_id)=|\/index\.php\//.test(link));
	return { ...plainEndpoints(home), ...(hasRewrites && { rest: `${home}/wp-json/` }) };
}

/** Where `forms: 'wordpress'` sends. `origin` is the new site's. */
export async function findFormEndpoints(
	source: SourceSite,
	home: string,
	origin: string | undefined,
	report: Report,
): Promise<FormEndpoints> {
	const { pluginApi: api } = source;
	const endpoints = api?.root ? await ofLiveSite(api, new URL(api.root), home) : ofExport(source, home);
	const url = new URL(endpoints.comments);
	const about = { code: 'form-endpoint', subject: url.origin };
	const hint = 'Give WordPress a public host of its own and read it from there, or set forms: { action }.';
	if (origin && url.origin === origin && url.pathname === '/wp-comments-post.php') {
		const message = `Forms and comments are sent to ${origin}, which is the new site's address too, so WordPress would not get them.`;
		report({ ...about, message, hint });
	} else if (isLocal(url)) {
		report({
			...about,
			message: `Forms and comments are sent to ${url.origin}, which visitors cannot reach.`,
			hint,
			level: 'note',
		});
	}
	return endpoints;
}
