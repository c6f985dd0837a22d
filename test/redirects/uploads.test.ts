import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { canvas } from '../optimize/images/support.ts';
import { build, HOME, linesWith, linking, post, siteOf } from './support.ts';

const at = (name: string) => `${HOME}/wp-content/uploads/${name}`;
const size = (width: number, height: number) => ({ url: at(`sea-${width}x${height}.jpg`), width, height });

const site = siteOf({
	entries: [
		post(1, 'one', {
			content: `<img src="${at('sea-300x200.jpg')}" alt="">${linking(at('plan é.pdf'), at('a.php.pdf'))}`,
		}),
		post(2, 'draft', { status: 'draft', content: linking(at('secret.pdf')) }),
	],
	media: [
		{
			id: 10,
			url: at('sea.jpg'),
			width: 900,
			height: 600,
			sizes: { medium: size(300, 200), thumbnail: size(150, 150) },
		},
		{ id: 11, url: at('secret.pdf'), parent: 2, link: `${HOME}/draft/secret/` },
		{ id: 12, url: at('woocommerce_uploads/paid.pdf'), link: `${HOME}/paid/` },
		{ id: 13, url: at('open.pdf'), parent: 1, link: `${HOME}/one/open/` },
	],
});

async function built(options: object = {}) {
	const sea = await canvas(900, 600)
		.withExif({ IFD3: { GPSMapDatum: 'WHERE-I-LIVE' } })
		.jpeg()
		.toBuffer();
	expect(sea.includes('WHERE-I-LIVE')).toBe(true);
	const names = ['plan é.pdf', 'a.php.pdf', 'secret.pdf', 'open.pdf', 'woocommerce_uploads/paid.pdf'];
	const files = { 'uploads/sea.jpg': sea, ...Object.fromEntries(names.map((it) => [`uploads/${it}`, `%PDF ${it}`])) };
	const result = await build({ images: { uploads: './uploads' }, ...options }, { site, files });
	expect(JSON.stringify(result.files)).not.toMatch(/WHERE-I-LIVE|secret|paid\.pdf/);
	const copies = Object.keys(result.files).flatMap((it) => /^wp-content\/uploads\/(.*)/.exec(it)?.[1] ?? []);
	return { ...result, copies };
}

test('published files are at their old addresses, each size as its name says', async () => {
	const { copies, dist, files } = await built();
	expect(copies).toEqual(['open.pdf', 'plan é.pdf', 'sea-150x150.jpg', 'sea-300x200.jpg', 'sea.jpg']);
	const thumbnail = await sharp(readFileSync(join(dist, 'wp-content/uploads/sea-150x150.jpg'))).metadata();
	expect(thumbnail).toMatchObject({ format: 'jpeg', width: 150, height: 150 });
	expect(files['wp-content/uploads/plan é.pdf']).toBe('%PDF plan é.pdf');
});

test('a host with rules gets no second copy', async () => {
	const { copies, files } = await built({ redirects: { formats: ['netlify'] } });
	expect(copies).toEqual([]);
	const targets = linesWith(files._redirects, /^\/wp-content/).map((line) => line.split(' ')[1] ?? '');
	expect(targets.filter((it) => !(decodeURI(it).slice(1) in files))).toEqual([]);
	expect(linesWith(files._redirects, /sea(?:-300x200)?\.jpg \S+\/sea\.jpg 302!/)).toHaveLength(2);
	expect(linesWith(files._redirects, /sea-150x150\.jpg \S+-150x150\.jpg/)).toHaveLength(1);
});

test('the parts of a split build write the same rules, and between them every file', async () => {
	const parts = [];
	for (const shard of ['1/2', '2/2']) parts.push(await built({ shard, redirects: { formats: ['netlify'] } }));
	expect(parts[0]?.files._redirects).toBe(parts[1]?.files._redirects);
	expect(linesWith(parts[0]?.files._redirects, 'open')).toEqual(['/one/open/ /wp-content/uploads/open.pdf 301!']);
	expect(parts.flatMap(({ copies }) => copies)).toEqual(expect.arrayContaining(['open.pdf', 'sea.jpg']));
});

test('`pages.redirects` turns them off', async () => {
	expect((await built({ pages: { redirects: false } })).copies).toEqual([]);
});
