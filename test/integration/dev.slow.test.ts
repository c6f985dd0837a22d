import { expect, test } from 'vitest';
import { astroConfig, createProject, get } from '../support/astro.ts';
import { paragraph } from './sample-site.ts';

test('astro dev serves pages and their files, and follows changes to the source', async () => {
	const project = createProject({
		'astro.config.mjs': astroConfig("source: './content'", { astro: "base: '/blog'" }),
		'content/hello.html': `---\ntitle: Hello\ndate: 2024-03-01\n---\n${paragraph('First draft.')}`,
	});
	const { origin } = await project.serve('dev');
	const visit = (path: string) => get(origin + path, { accept: 'text/html' });
	const text = async (path: string) => (await visit(path)).text();

	const html = await text('/blog/hello/');
	expect(html).toContain('First draft.');
	const sheet = await get(origin + /\/blog\/_gutenberg\/[^"]+\.css/.exec(html)![0]);
	expect(sheet.headers.get('content-type')).toContain('text/css');
	expect(await text('/blog/rss.xml')).toContain('<title>Hello</title>');
	const feed = await get(`${origin}/blog/feed/`);
	expect([feed.headers.get('content-type'), await feed.text()]).toEqual([
		expect.stringContaining('xml'),
		expect.stringContaining('<title>Hello</title>'),
	]);
	const missing = await visit('/blog/later/');
	expect([missing.status, await missing.text()]).toEqual([404, expect.stringContaining('Page not found')]);

	project.write({ 'content/hello.html': paragraph('Second draft.'), 'content/later.html': paragraph('A new post.') });
	await expect.poll(() => text('/blog/hello/')).toContain('Second draft.');
	await expect.poll(() => text('/blog/later/')).toContain('A new post.');
});
