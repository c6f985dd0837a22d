import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { hostOf, type Sent } from './host.ts';

export const SCREENS = {
	phone: { viewport: { width: 390, height: 844 }, deviceScaleFactor: 2, isMobile: true },
	desktop: { viewport: { width: 1280, height: 800 } },
} satisfies Record<string, BrowserContextOptions>;

/** Lighthouse's slow 4G: 150 ms and 1.6 Mbit/s. */
const SLOW = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };

export interface Visit {
	sent: Sent[];
	/** For each page, the sum of all its layout shifts, which is at least its CLS. */
	shifts: number[];
	/** The requests that the first page's first paint waited for. */
	blocking: number;
}

/** Runs in the page. Goes down a screen at a time, and waits for what is still on its way. */
async function readToEnd(waitsAtTop: boolean): Promise<{ shift: number; blocking: number }> {
	const pause = (): Promise<void> => new Promise((resolve) => setTimeout(resolve, 100));
	const until = async (what: string, isDone: () => boolean): Promise<void> => {
		for (const end = performance.now() + 30_000; !isDone(); await pause())
			if (performance.now() > end) throw new Error(`${location.href} still lacks its ${what} after 30 seconds.`);
	};
	const hasFonts = (): boolean => document.fonts.status === 'loaded';
	await until('first paint', () => performance.getEntriesByName('first-contentful-paint').length > 0);
	if (waitsAtTop) await until('fonts', hasFonts);
	const isAtEnd = (top: number): boolean =>
		top >= document.documentElement.scrollHeight && document.readyState !== 'loading';
	for (let top = 0; !isAtEnd(top); top += innerHeight) {
		scrollTo({ top, behavior: 'instant' });
		await pause();
	}
	const isLate = (image: HTMLImageElement): boolean => {
		const { top, bottom } = image.getBoundingClientRect();
		return !image.complete && bottom > 0 && top < innerHeight && image.checkVisibility();
	};
	await until('fonts', hasFonts);
	await until('load event', () => document.readyState === 'complete');
	await until('images', () => ![...document.images].some(isLate));
	await pause();
	const files = performance.getEntriesByType('resource') as { renderBlockingStatus?: string }[];
	return {
		shift: (window as { shift?: number }).shift ?? 0,
		blocking: files.filter((it) => it.renderBlockingStatus === 'blocking').length,
	};
}

/** Runs in the page, before its own scripts. */
function sumShifts(): void {
	const totals = Object.assign(window, { shift: 0 });
	new PerformanceObserver((list) => {
		for (const entry of list.getEntries()) totals.shift += (entry as { value?: number }).value ?? 0;
	}).observe({ type: 'layout-shift', buffered: true });
}

async function read(page: Page, url: string, waitsAtTop: boolean): ReturnType<typeof readToEnd> {
	const response = await page.goto(url, { waitUntil: 'commit' });
	if (!response?.ok()) throw new Error(`${url} answered with the status ${response?.status()}.`);
	return page.evaluate(readToEnd, waitsAtTop);
}

/**
 * Reads the pages one after the other on a slow connection, in a session that starts with an empty cache. The reader
 * scrolls from the first paint on, or with `waitsAtTop` once the fonts are there.
 */
export async function visit(
	browser: Browser,
	screen: BrowserContextOptions,
	origin: string,
	paths: readonly string[],
	{ waitsAtTop = false } = {},
): Promise<Visit> {
	const host = await hostOf(origin);
	// Playwright's own `route` would turn the HTTP cache off.
	const context = await browser.newContext({ ...screen, proxy: { server: host.proxy, bypass: '<-loopback>' } });
	try {
		await context.addInitScript(sumShifts);
		const page = await context.newPage();
		const session = await context.newCDPSession(page);
		await session.send('Network.enable');
		await session.send('Network.emulateNetworkConditions', SLOW);
		const pages: Awaited<ReturnType<typeof read>>[] = [];
		for (const path of paths) pages.push(await read(page, origin + path, waitsAtTop));
		const sent = [...new Map(host.sent.map((it) => [it.url, it])).values()];
		return { sent, shifts: pages.map((it) => it.shift), blocking: pages[0]?.blocking ?? 0 };
	} finally {
		await context.close();
		host.close();
	}
}
