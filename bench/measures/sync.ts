// Reads 200 generated posts, with their media and comments, from WordPress 6.5 as an editor, twice, and counts the
// uncompressed bodies of the answers. The first sync reads each post twice, to compare it with a visitor's copy, and so
// does the first of each later day. Comments and terms have no modification time and are read whole, so a site with few
// comments saves more.

import { readFileSync } from 'node:fs';
import { rest } from '../../content-adapters/index.ts';
import { startWordPress } from '../../test/wordpress/index.ts';
import { startProxy } from '../../test/wordpress/proxy.ts';
import { exportFor } from '../export.ts';
import type { Bench, Row } from '../measure.ts';

/** The test WordPress is slow to fill, and the share changes little with the size. */
const POSTS = 200;

export default async function (bench: Bench): Promise<Row[]> {
	const wordpress = await startWordPress();
	const proxy = await startProxy(wordpress.url);
	await wordpress.importExport(readFileSync(await exportFor(bench, POSTS), 'utf8'));
	// The API's own links must lead through the proxy, which counts the bytes.
	proxy.use(async ({ forward }) => {
		const { status, headers, body } = await forward();
		const move = (text: string): string => text.replaceAll(new URL(wordpress.url).host, new URL(proxy.origin).host);
		return { status, headers: JSON.parse(move(JSON.stringify(headers))), body: move(body) };
	});

	async function sync(): Promise<{ bytes: number; bodies: number }> {
		proxy.log.length = 0;
		const { user, password } = wordpress.editor;
		const quiet = (): void => {};
		const context = { root: bench.folder, cacheDir: bench.folder, env: {}, info: quiet, warn: quiet, watch: quiet };
		await rest({ url: proxy.origin, user, password }).load({ ...context, network: 'all' });
		const posts = proxy.log.filter(({ route }) => /^wp\/v2\/(posts|pages)/.test(route ?? ''));
		return {
			bytes: proxy.log.reduce((sum, { body }) => sum + Buffer.byteLength(body), 0),
			bodies: posts.reduce((sum, { body }) => sum + (body.match(/"content":\{"(raw|rendered)"/g)?.length ?? 0), 0),
		};
	}
	const [cold, again] = [await sync(), await sync()];
	proxy.close();
	await wordpress.close();
	const text = ({ bytes, bodies }: typeof cold): string => `${Math.round(bytes / 1000)} kB, ${bodies} bodies`;
	return [
		{
			measure: 'Sync of an unchanged live site',
			ours: text(again),
			beside: 'a cold sync',
			theirs: text(cold),
			ratio: `${(again.bytes / cold.bytes).toFixed(3)} of the bytes`,
			target: 'at most 0.1, and no bodies',
			isMet: again.bytes <= cold.bytes / 10 && again.bodies === 0,
		},
	];
}
