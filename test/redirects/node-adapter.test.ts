import node from '@astrojs/node';
import { expect, test } from 'vitest';
import { redirectOutput } from '../../integration/astro/adapter-redirects.ts';
import { parseOptions } from '../../integration/options/schema.ts';

async function hasRoute(mode: 'standalone' | 'middleware', options: object = {}) {
	const adapter = node({ mode });
	const root = new URL('file:///nowhere/');
	const config = { adapter, root, srcDir: root, session: false, image: { endpoint: {} }, build: {}, server: {} };
	const updateConfig = ({ vite }: { vite: object }) => Object.assign(config, { vite });
	await adapter.hooks['astro:config:setup']!({ config, updateConfig } as never);
	return redirectOutput(config as never, parseOptions({ source: './content', ...options })).hasRoute;
}

test("a server of the user's keeps its unknown addresses, unless they ask for redirects", async () => {
	expect(await hasRoute('standalone')).toBe(true);
	expect(await hasRoute('middleware')).toBe(false);
	expect(await hasRoute('middleware', { redirects: { rules: [{ from: '/a/', to: '/b/' }] } })).toBe(true);
});
