import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { formatEntry } from '../../src/engine/format-entry.ts';
import { cachedText, load, type Trial } from '../content-adapters/live/support.ts';
import { temporaryFolder, testEngine } from '../support/engine.ts';
import { startWordPress, type WordPress } from '../wordpress/index.ts';
import { startProxy } from '../wordpress/proxy.ts';
import { countsOf, group, paragraph, publish, shortcode } from './support.ts';

const PRICE = '<!-- wp:acme/price {"plan":"Dinghy","coupon":"SECRET"} /-->';
const BOUND = `<!-- wp:paragraph {"metadata":{"bindings":{"content":{"source":"acme/tide"}}}} --><p>Unbound</p><!-- /wp:paragraph -->`;
const cacheDir = temporaryFolder();
let wordpress: WordPress;
let ids: Record<string, number>;

async function build(trial: Trial = {}) {
	const { source } = await load(wordpress.url, { account: wordpress.editor, ...trial });
	const site = await testEngine(source);
	const pages: Record<string, any> = {};
	for (const [slug, id] of Object.entries(ids)) {
		const page = await site.renderEntry(id);
		const { body } = await formatEntry(site.engine, site.site.post(id)!, 'json');
		pages[slug] = {
			...page,
			body,
			text: page.html
				.replace(/<[^>]*>|\s+/g, ' ')
				.replace(/ +/g, ' ')
				.trim(),
		};
	}
	return pages;
}

beforeAll(async () => {
	wordpress = await startWordPress({ remembers: true });
	wordpress.writeFile(
		'wp-content/mu-plugins/members.php',
		readFileSync(join(import.meta.dirname, 'members-plugin.php')),
	);
	wordpress.writeFile('wp-content/acme/price.css', '.wp-block-acme-price{color:teal}');
	const pattern = await wordpress.run(
		`kses_remove_filters(); return wp_insert_post(['post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $input]);`,
		paragraph('In a pattern') + PRICE + shortcode('[box]Open [members]SECRET[/members][/box]'),
	);
	ids = await publish(wordpress, {
		blocks: [
			paragraph('Start'),
			group(`${PRICE}<!-- wp:acme/members -->${paragraph('SECRET plans')}<!-- /wp:acme/members -->`),
			paragraph('Middle'),
			BOUND,
			shortcode('[members]') + paragraph('SECRET chart') + shortcode('[/members]'),
			paragraph('End'),
		].join('\n\n'),
		classic: 'Hello, [greeting].\n\n[box]Open [members]SECRET[/members][/box]\n\nBye',
		pattern: `<!-- wp:block {"ref":${pattern}} /-->`,
		latest: '<!-- wp:acme/latest /-->',
		plain: paragraph('Nothing of a plugin'),
	});
});
afterAll(() => wordpress.close());

test('plugin blocks, shortcodes and bindings show what a visitor sees, and nothing for members', async () => {
	const pages = await build({ cacheDir });
	expect(pages.blocks.text).toBe(
		'Start Dinghy costs 10 “a year” Please join. Middle High water at noon Members only. End',
	);
	expect(pages.classic.text).toBe('Hello, dear reader. Open Members only. Bye');
	expect(pages.pattern.text).toBe('In a pattern Dinghy costs 10 “a year” Open Members only.');
	expect(JSON.stringify(pages)).not.toContain('SECRET');
	expect(cachedText(cacheDir)).not.toMatch(/SECRET (discount|tide|friend)/);
	expect(countsOf(pages.blocks, 'wordpress')).toMatchObject({ 'acme/price': 1, 'acme/members': 1 });
	expect(countsOf(pages.blocks, 'static')['core/paragraph']).toBe(3);
	expect(Object.values(pages).flatMap((page) => page.diagnostics)).toEqual([]);
	expect(pages.blocks.head).toContain('.wp-block-acme-price{color:teal}');
	expect(pages.plain.head).not.toContain('acme');
});

test('a cached build equals a cold one after an edit elsewhere, and so does one with no network', async () => {
	await publish(wordpress, { newest: paragraph('New') });
	await wordpress.run(`wp_update_post(['ID' => $input, 'post_date' => '2001-01-01 00:00:00']);`, ids.blocks);
	const cached = await build({ cacheDir });
	expect(cached.latest.text).toBe('Latest: newest');
	expect(cached).toEqual(await build());
	expect(await build({ cacheDir, network: 'none' })).toEqual(cached);
});

describe('a plugin that lists an entry and hides its text', () => {
	const IMAGE =
		'<!-- wp:image --><figure class="wp-block-image"><img src="/SECRET.png" alt=""/></figure><!-- /wp:image -->';
	const tag = (slug: string, tags: string[]) => wordpress.run('wp_set_post_tags(...$input);', [ids[slug], tags]);

	beforeAll(async () => {
		const added = await publish(wordpress, {
			teased: `${paragraph('Three free words')}\n\n${paragraph('SECRET')}`,
			pictured: IMAGE,
			decorated: paragraph('High tide -- at 5x5 feet :lol:') + IMAGE.replace('SECRET', 'sea'),
			later: paragraph('Open for now, and then for members alone'),
		});
		Object.assign(ids, added);
		await wordpress.run(`update_post_meta($input, 'footnotes', '[{"id":"a","content":"SECRET"}]');`, ids.teased);
		for (const slug of ['teased', 'pictured']) await tag(slug, ['members']);
		await tag('decorated', ['decorated']);
	});

	test('has what a visitor sees published and named, and no other entry is touched', async () => {
		const { site, infos, entry } = await load(wordpress.url, { account: wordpress.editor, cacheDir });
		expect(site.entries.filter((it) => it.isRendered).map(({ slug }) => slug)).toEqual(['teased', 'pictured']);
		expect(infos.join()).toMatch(/only part of 2 entries.*\/teased\/, .*\/pictured\//);
		expect(JSON.stringify([entry('teased'), entry('pictured')])).not.toContain('SECRET');
		const pages = await build({ cacheDir, network: 'none' });
		expect(pages.teased.text).toBe('Three free words Join to read on.');
		expect(JSON.stringify(pages)).not.toContain('SECRET');
	});

	test('is named again by an unchanged sync, which asks once for the output of plugins', async () => {
		const proxy = await startProxy(wordpress.url, { remembers: true });
		onTestFinished(proxy.close);
		const cold = await load(proxy.origin, { account: wordpress.editor });
		proxy.use();
		const warm = await load(proxy.origin, { account: wordpress.editor, cacheDir: cold.cacheDir });
		expect([warm.site, warm.infos.join()]).toEqual([cold.site, expect.stringContaining('only part of 2 entries')]);
		// A theme's templates have no time of change, so each sync reads them.
		const bodies = proxy.log.filter(({ url }) => /content\.r/.test(url.search) && !url.href.includes('template'));
		expect(bodies.map(({ url }) => url.searchParams.get('_fields'))).toEqual(['id,content.rendered,content.protected']);
	});

	test('is noticed when it starts or stops, with no edit of the entry', async () => {
		await tag('later', ['members']);
		await tag('pictured', []);
		const { entry } = await load(wordpress.url, { account: wordpress.editor, cacheDir });
		expect(entry('later')!.content).toBe('<p>Open for now,</p><p>Join to read on.</p>');
		expect(entry('pictured')).toMatchObject({ content: IMAGE, isRendered: false });
		await tag('pictured', ['members']);
	});
});

test('where the API is closed to visitors, their pages give the HTML', async () => {
	wordpress.writeFile(
		'wp-content/mu-plugins/closed.php',
		`<?php add_filter('rest_pre_dispatch', fn ($result) => is_user_logged_in() ? $result : new WP_Error('closed', 'No.', ['status' => 401]));`,
	);
	const pages = await build();
	expect(pages.classic.text).toBe('Hello, dear reader. Open Members only. Bye');
	expect(pages.teased.text).toBe('Three free words Join to read on.');
	expect(JSON.stringify(pages)).not.toContain('SECRET');
});
