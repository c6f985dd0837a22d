// Chromium reads five pages from a running WordPress and from our build with `layout: 'theme'`, on slow 4G with its
// cache on. It counts gzipped HTML, CSS and script, and a repeated file once. The layout shift is the worst page's, at
// phone or desktop width. By default the site is the demo on WordPress 6.5 with Twenty Twenty-Four. The manual's other
// rows use `--theme`, and those of the theme test data also `--export`, and `--wordpress` naming WordPress 7.1.
//
// Twenty Twenty-Five misses the target for bytes because its lists show whole posts, so 43 kB is HTML. Twenty
// Twenty-One misses it because its own stylesheet is 22.7 kB on both sides. The shift that is left comes from fonts,
// whose preloads delay the first paint by 100 to 170 ms on that connection.

import type { Browser, BrowserContextOptions } from 'playwright-core';
import { hasNoBrowser, launchBrowser, serveFolder } from '../../test/support/browser.ts';
import { type Bench, type Row, skipped } from '../measure.ts';
import type { Kind } from '../visit/host.ts';
import { SCREENS, type Visit, visit } from '../visit/reader.ts';
import { buildSite, startSite } from '../visit/site.ts';

const MOST_BYTES = 0.5;

/** A visit to all the pages. Its shifts include those of a reader who arrives at any of them, and begins at its top. */
async function visitAll(
	browser: Browser,
	screen: BrowserContextOptions,
	origin: string,
	paths: string[],
): Promise<Visit> {
	const whole = await visit(browser, screen, origin, paths);
	for (const path of paths) {
		const { shifts } = await visit(browser, screen, origin, [path], { waitsAtTop: true });
		whole.shifts.push(...shifts);
	}
	return whole;
}

function bytesOf({ sent }: Visit, size: 'raw' | 'gzipped', kind?: Kind): number {
	return sent.reduce((sum, it) => sum + (!kind || it.kind === kind ? it[size] : 0), 0);
}

function rowsOf(screen: string, beside: string, ours: Visit, theirs: Visit): Row[] {
	const row = (measure: string, text: (side: Visit) => string): Row => {
		return { measure, ours: text(ours), beside, theirs: text(theirs), ratio: '', target: '' };
	};
	const share = (size: 'raw' | 'gzipped'): number => bytesOf(ours, size) / bytesOf(theirs, size);
	const bytesRow = (measure: string, size: 'raw' | 'gzipped'): Row => ({
		...row(measure, (side) => {
			const kB = (kind?: Kind): string => (bytesOf(side, size, kind) / 1000).toFixed(1);
			return `${kB()} kB (${kB('html')} + ${kB('css')} + ${kB('script')})`;
		}),
		ratio: `${share(size).toFixed(2)} of the bytes`,
	});
	const worstShift = ({ shifts }: Visit): string => Math.max(...shifts).toFixed(3);
	return [
		{
			...bytesRow(`Five pages on a ${screen}: HTML + CSS + script, gzipped`, 'gzipped'),
			target: `at most ${MOST_BYTES}`,
			isMet: share('gzipped') <= MOST_BYTES,
		},
		bytesRow('The same, raw', 'raw'),
		row("Requests that block the first page's paint", ({ blocking }) => String(blocking)),
		{ ...row('Layout shift of the worst page', worstShift), target: '0.000', isMet: worstShift(ours) === '0.000' },
	];
}

export default async function (bench: Bench): Promise<Row[]> {
	if (hasNoBrowser) return [skipped('A visit to five pages', 'WordPress', 'There is no chromium on the PATH.')];
	const { wordpress, name, paths } = await startSite(bench);
	const built = await serveFolder(await buildSite(wordpress, bench.folder));
	const browser = await launchBrowser();
	const rows: Row[] = [];
	for (const [width, screen] of Object.entries(SCREENS)) {
		const [ours, theirs] = await Promise.all([
			visitAll(browser, screen, built.origin, paths),
			visitAll(browser, screen, wordpress.url, paths),
		]);
		rows.push(...rowsOf(width, name, ours, theirs));
	}
	await browser.close();
	built.close();
	await wordpress.close();
	return rows;
}
