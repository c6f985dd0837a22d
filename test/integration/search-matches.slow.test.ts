// The real Pagefind, in the browser, with the code that the search pages have.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { searchFiles } from '../../integration/publish/search.ts';
import { REPOSITORY } from '../support/astro.ts';
import { hasNoBrowser, launchBrowser } from '../support/browser.ts';
import { listen } from '../support/listen.ts';

const many = (name: string, text: string) => Array.from({ length: 70 }, (_, index) => [`${name}${index}`, text]);
const TEXTS: Record<string, Record<string, string>> = {
	en: {
		run: 'We run a well known café, as it is.',
		running: 'Running boats need an e-mail. It says WordPress.',
		cat: 'It is the cat of a lighthouse keeper.',
		category: 'A category has a plan, and it costs 25 crowns.',
		...Object.fromEntries(many('herring', 'It is as herring do.')),
	},
	de: { haus: 'Die Häuser an der Straße.', it: 'Die IT ist da.' },
	pl: { dom: 'Nasz dom nad morzem.', as: 'To jest as.' },
	ko: { school: '학교 생활' },
	ja: { tower: '東京タワーの観光に行きました。', ice: 'イスの上でアイスを食べる。WordPressを使う。' },
};

describe.skipIf(hasNoBrowser)('in a browser', () => {
	let browser: Browser;
	let host: Awaited<ReturnType<typeof listen>>;

	beforeAll(async () => {
		async function* records() {
			for (const [language, texts] of Object.entries(TEXTS))
				for (const [name, text] of Object.entries(texts)) yield { url: `/${name}`, title: '', text, language };
		}
		const files = await searchFiles(records(), Object.keys(TEXTS));
		browser = await launchBrowser();
		host = await listen(({ url = '' }, response) => {
			const [, folder, name = ''] = /^\/(\w+)\/?([^?]*)/.exec(url) ?? [];
			response.setHeader('content-type', name.endsWith('.js') ? 'text/javascript' : 'text/html');
			if (folder === 'code') response.end(readFileSync(join(REPOSITORY, 'dist/integration/templates', name)));
			else response.end(folder === 'pagefind' ? files.get(name) : `<html lang="${folder}">`);
		});
	});
	afterAll(async () => {
		await browser?.close();
		host?.close();
	});

	async function find(language: string, term: string) {
		const page = await browser.newPage();
		let fragments = 0;
		page.context().on('request', (request) => request.url().endsWith('.pf_fragment') && fragments++);
		await page.goto(`${host.origin}/${language}`);
		await page.evaluate(`(async () => {
			const { findMatches } = await import('/code/search-matches.js');
			window.matches = await findMatches(await import('/pagefind/pagefind.js'), ${JSON.stringify(term)}, '${language}');
		})()`);
		const asked = fragments;
		const urls = await page.evaluate<string[]>(
			'Promise.all(matches.map(async (it) => (await it.data()).url.slice(1)))',
		);
		await page.close();
		return { urls: urls.sort(), asked };
	}

	test.each<[string, string, string[]]>([
		['en', 'Italy', []],
		['en', 'asdfghjkl', []],
		['en', 'planet', []],
		['en', 'lighthouse zzz', []],
		['en', 'lighthouse Italy', []],
		['en', 'keepers LIGHTHOUSES', ['cat']],
		['en', 'runs', ['run', 'running']],
		['en', 'cats', ['cat']],
		['en', 'cat', ['cat', 'category']],
		['en', 'lighth', ['cat']],
		['en', 'runni', ['running']],
		['en', 'cafe', ['run']],
		['en', 'cafe\u0301', ['run']],
		['en', 'email', ['running']],
		['en', 'well-known', ['run']],
		['en', 'pres', ['running']],
		['en', '25 & crowns', ['category']],
		['en', '“lighthouse keeper”', ['cat']],
		['en', '"keeper lighthouse"', []],
		['de', 'Haus', ['haus']],
		['de', 'Straß', ['haus']],
		['de', 'Italien', []],
		['pl', 'domu', ['dom']],
		['pl', 'asdfghjkl', []],
		['ko', '학교에서', ['school']],
		['ja', '東京', ['tower']],
		['ja', '東京タワー', ['tower']],
		['ja', '東京　観光', ['tower']],
		['ja', '東京観光', ['tower']],
		['ja', 'アイス', ['ice']],
		['ja', 'wordpress', ['ice']],
		['ja', 'イスラエル', []],
		['ja', '東京大阪', []],
	])('in %s, %s finds %j', async (language, term, expected) => {
		expect((await find(language, term)).urls).toEqual(expected);
	});

	test.each([
		['herrings', 70, 0],
		['herr', 70, 30],
		['Italy', 0, 30],
	])('%s finds %i pages, and reads %i to decide', async (term, count, asked) => {
		const found = await find('en', term);
		expect([found.urls.length, found.asked]).toEqual([count, asked]);
	});
});
