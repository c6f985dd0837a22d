import { readdirSync } from 'node:fs';
import { expect, it, onTestFinished } from 'vitest';
import { EDITOR, many, serve } from '../../content-adapters/live/graphql-mock.ts';
import { refusal, startRestMock } from '../../content-adapters/live/rest-mock.ts';
import { readFiles } from '../../support/astro.ts';
import { commandIn } from '../../support/command.ts';
import { folderWith } from '../../support/export.ts';
import { listen } from '../../support/listen.ts';
import { init, optionsIn, read } from './run.ts';

async function startSite(body = '') {
	const site = await startRestMock();
	site.rows.posts = [1, 2].map((id) => ({
		id,
		slug: `post-${id}`,
		type: 'post',
		status: 'publish',
		html: '<p>Text</p>',
	}));
	const head = '<link rel="https://api.w.org/" href="/wp-json/">';
	const page = `<html lang="de-DE"><head>${head}</head><body class="home wp-theme-tide">${body}</body></html>`;
	site.answer = ({ pathname }) =>
		['/', '/post-1/'].includes(pathname) ? { type: 'text/html', body: page } : undefined;
	return site;
}

const envOf = ({ user, password }: typeof EDITOR) => `WORDPRESS_USER=${user}\nWORDPRESS_APP_PASSWORD="${password}"\n`;

it.each([
	['block', '<div class="wp-site-blocks"></div>', "the theme's templates"],
	['classic', '<div id="page"></div>', 'the classic menus'],
])('tells a %s theme as a visitor, and what credentials would add for it', async (kind, body, gain) => {
	const site = await startSite(body);
	site.namespaces.push('contact-form-7/v1');
	const root = folderWith({});
	const { json } = await init(root, site.origin, '--network', 'source', '--json');
	expect(json).toMatchObject({
		version: 1,
		theme: { name: 'tide', kind },
		languages: [{ tag: 'de-DE' }],
		entries: [{ type: 'post', count: 2 }],
		plugins: [{ title: 'Contact Form 7' }],
		credentials: { used: false, wouldAdd: expect.arrayContaining([gain]) },
	});
	expect(optionsIn(root)).toEqual({ source: site.origin, network: 'source', layout: 'theme' });
});

it.each([
	'/wp-admin/edit.php?post_type=page',
	'/wp-login.php',
	'/post-1/?_wpnonce=abc#top',
	'/wp-json/wp/v2/posts',
	'',
])("finds the site's address from a bare host with %j", async (path) => {
	const site = await startSite();
	const root = folderWith({});
	await init(root, site.origin.replace('http://', '') + path);
	expect(optionsIn(root).source).toBe(site.origin);
});

it('follows a redirect for a visitor, and sends no credentials after it', async () => {
	const site = await startSite();
	const old = await listen((request, response) =>
		response.writeHead(301, { location: site.origin + request.url }).end(),
	);
	onTestFinished(old.close);
	const root = folderWith({});
	await init(root, old.origin);
	expect(optionsIn(root).source).toBe(site.origin);

	const signedIn = folderWith({ '.env': envOf(EDITOR) });
	const { code, err } = await init(signedIn, old.origin);
	expect([code, readdirSync(signedIn)]).toEqual([2, ['.env']]);
	expect(err).toContain('credentials are sent only to the site');
});

it('leaves a cache that the project reads with no request', async () => {
	const site = await startSite();
	const root = folderWith({});
	await init(root, `${site.origin}/post-1/`);
	const asked = site.log.length;
	const { out } = await commandIn(root, 'report', optionsIn(root).source, '--network', 'none', '--json');
	expect(JSON.parse(out).entries).toBe(2);
	expect(site.log).toHaveLength(asked);
});

it('sets no theme for a site whose pages ask for a login', async () => {
	const site = await startSite();
	site.answer = ({ pathname }) => (pathname === '/' ? { status: 401, type: 'text/html', body: 'Log in.' } : undefined);
	const root = folderWith({});
	const { out } = await init(root, site.origin);
	expect(optionsIn(root)).toEqual({ source: site.origin });
	expect(out).toContain('shows a visitor no page of its theme');
});

it('uses WPGraphQL where only that is open, and shows none of the credentials that it used', async () => {
	const { server } = await serve(many(3));
	const root = folderWith({ '.env': envOf(EDITOR) });
	const { out, err } = await init(root, server.origin);
	expect(optionsIn(root).source).toEqual({ graphql: `${server.origin}/graphql` });
	expect(read(root, 'astro.config.mjs')).toContain("import { graphql } from 'astro-gutenberg/adapters';");
	expect(out).toMatch(/Entries .*: 3\n[\s\S]*Those in the environment were used/);
	const { '.env': _, ...written } = readFiles(root);
	expect([out, err, ...Object.values(written)].join()).not.toContain(EDITOR.password);
});

it('writes nothing, and tells of the REST API, where both are closed', async () => {
	const site = await startSite();
	site.answer = ({ pathname }) => (pathname.startsWith('/wp-json') ? refusal(401, 'rest_not_logged_in') : undefined);
	const root = folderWith({});
	const { code, err } = await init(root, site.origin);
	expect([code, readdirSync(root)]).toEqual([2, []]);
	expect(err).toMatch(/REST API .* is disabled for visitors[\s\S]*Set credentials/);
});

it("sees a plugin by its block's class in a visitor's HTML, as the report does", async () => {
	const site = await startSite();
	site.rows.posts = [
		{ id: 1, slug: 'a', type: 'post', status: 'publish', html: '<div class="wp-block-acme-map">A</div>' },
	];
	const { json } = await init(folderWith({}), site.origin, '--network', 'source', '--json');
	expect(json.plugins).toMatchObject([{ title: 'acme', seenBy: ['blocks acme/map'] }]);
});
