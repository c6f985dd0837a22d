import { importDemo } from '../../wordpress/demo.ts';
import { startWordPress } from '../../wordpress/index.ts';
import { startProxy } from '../../wordpress/proxy.ts';

/** A WordPress with the demo's content and a proxy in front of it. */
export async function startDemoSite(proxyOptions?: Parameters<typeof startProxy>[1]) {
	const wordpress = await startWordPress({ remembers: true });
	await importDemo(wordpress);
	const proxy = await startProxy(wordpress.url, proxyOptions);
	async function close() {
		proxy.close();
		await wordpress.close();
	}
	return { wordpress, proxy, close };
}
