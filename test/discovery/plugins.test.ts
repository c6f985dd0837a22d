import { expect, test } from 'vitest';
import { seenPlugins } from '../../integration/publish/plugins/index.ts';
import { reportHtml } from '../../src/report/html.ts';
import { summarize } from '../../src/report/summary.ts';
import { reportTable } from '../../src/report/table.ts';
import type { SourceSite } from '../../src/site/source.ts';
import { build, HOME, liveSite, page, post } from './support.ts';

async function pluginsOf(source: SourceSite, options = {}) {
	const all = await seenPlugins((await build(source, options)).publication.open);
	return Object.fromEntries(all.map((it) => [it.title, it]));
}
const api = (...namespaces: string[]) => ({ namespaces, isSignedIn: false, get: async () => 'refused' as const });
const files = (...folders: string[]) => ({
	'/': page('home', '', folders.map((it) => `<script src="${HOME}/wp-content/plugins/${it}/a.js"></script>`).join('')),
});

test('WordPress alone shows no plugin', async () => {
	const entries = [
		post(1, 'tide', { meta: { _edit_last: 1, _edit_lock: 1, _wp_old_slug: 'a', _wp_old_date: 'b', stock: 1 } }),
	];
	const served = { '/': page('home', '<script src="https://cdn.example/plugins/slider/a.js"></script>') };
	const pluginApi = api('wp/v2', 'oembed/1.0', 'wp-site-health/v1', 'wp-block-editor/v1', 'wp-abilities/v1');
	expect(await pluginsOf(liveSite(served, { entries, pluginApi }).site)).toEqual({});
});

test('a plugin is listed once, by however many names it shows', async () => {
	const entries = [
		post(1, 'tide', { content: '<!-- wp:acme/slide /--><!-- wp:woocommerce/cart /-->', meta: { _acme_speed: 1 } }),
	];
	const pluginApi = api('wc/v3', 'wc/store', 'wc-analytics', 'acme/v1', 'tidal/v2');
	const plugins = await pluginsOf(liveSite(files('woocommerce', 'acme-slider'), { entries, pluginApi }).site);
	expect(Object.keys(plugins)).toEqual(['acme-slider', 'tidal', 'WooCommerce']);
	expect(plugins['acme-slider']).toMatchObject({
		hasExtension: false,
		outcome: expect.stringMatching(/^No extension reads .* Its blocks: 1 missing\./),
		seenBy: ['files in acme-slider', 'REST routes under acme', 'blocks acme/slide', 'meta _acme_speed'],
	});
	expect(plugins.WooCommerce).toMatchObject({ hasExtension: true, outcome: expect.stringContaining('checkout') });
});

test("an export's types and meta show plugins, and a site's own fields and types do not", async () => {
	const fields = { hero_text: 'a', _hero_text: 'b', hero_size: 'c', _hero_size: 'd' };
	const plugins = await pluginsOf({
		entries: [
			post(1, 'tide', { meta: { ...fields, _elementor_data: '[]', _gull_a: 1, _gull_b: 1, _members_access_role: '' } }),
			post(2, 'ann', { type: 'team_member', link: `${HOME}/team/ann/` }),
			post(3, 'sent', { type: 'mailer_log', link: `${HOME}/?post_type=mailer_log&p=3` }),
		],
	});
	expect(Object.keys(plugins)).toEqual(['Elementor', 'gull', 'mailer', 'Members']);
	expect(plugins.mailer?.outcome).toContain('Its entries of mailer_log are not published.');
	expect(plugins.Members?.outcome).toContain('hidden from visitors is left out');
});

test("an extension's own outcome is the plugin's, and one of the user's claims its namespace", async () => {
	const entries = [post(1, 'tide', { meta: { _yoast_wpseo_title: 'Tides' }, content: '<!-- wp:acme/slide /-->' })];
	const { publication } = await build(
		{ entries },
		{ extensions: [{ name: 'slides', title: 'Acme Slides', namespace: 'acme' }] },
	);
	const [own, yoast] = await seenPlugins(publication.open);
	expect(own).toMatchObject({ title: 'Acme Slides', hasExtension: true });
	expect(publication.open.source.plugins).toEqual([{ title: 'Yoast SEO', outcome: yoast?.outcome }]);
});

test('two extensions for one plugin give one row', async () => {
	const plugins = [
		{ title: 'Rank Math', outcome: 'Heads are read.' },
		{ title: "Rank Math's redirects", outcome: 'Rules are read.' },
	];
	expect(Object.values(await pluginsOf({ entries: [], plugins }))).toMatchObject([
		{ title: 'Rank Math', outcome: 'Heads are read. Rules are read.' },
	]);
});

test('the summary, the table and the page list them, as text', () => {
	const plugins = [
		{ title: 'Polylang', hasExtension: true, outcome: 'Two languages.', seenBy: [] },
		{ title: '<b>\u001b', hasExtension: false, outcome: 'None.', seenBy: ['meta <i>'] },
	];
	const data = { title: 'Harbour', entries: 0, blocks: [], findings: [], plugins };
	expect(summarize(data)).toContain('2 plugins seen. With an extension: Polylang. Without an extension: <b> .');
	expect(reportTable(data, false)).toContain(
		'Plugins (2)\n  Polylang: Two languages.\n  <b> : None.\n    Seen by: meta <i>',
	);
	const html = reportHtml(data, { page: () => ({}) });
	expect(html).toContain('<h3>Polylang</h3><p>Two languages.');
	expect(html).not.toMatch(/<[bi]>/);
});
