// `node run-worker.mjs FOLDER` runs a built Worker in workerd, as the wrangler.json in that folder describes it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';

const folder = process.argv[2];
const config = JSON.parse(readFileSync(join(folder, 'wrangler.json'), 'utf8'));
const others = readdirSync(folder, { recursive: true }).filter((it) => /\.m?js$/.test(it) && it !== config.main);
const miniflare = new Miniflare(
	convertV4MiniflareOptions({
		host: '127.0.0.1',
		port: 0,
		cf: false,
		modulesRoot: folder,
		modules: [config.main, ...others].map((name) => ({ type: 'ESModule', path: join(folder, name) })),
		compatibilityDate: config.compatibility_date,
		compatibilityFlags: config.compatibility_flags,
		kvNamespaces: config.kv_namespaces.map(({ binding }) => binding),
		assets: {
			directory: join(folder, config.assets.directory),
			binding: config.assets.binding,
			routerConfig: { has_user_worker: true },
		},
		outboundService: () => new Response('A built Worker needs no other host.', { status: 502 }),
	}),
);
console.log((await miniflare.ready).origin);
