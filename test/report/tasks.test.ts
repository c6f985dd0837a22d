import { expect, test } from 'vitest';
import { WARNING_CODES } from '../../src/errors/codes.ts';
import { type LeftOutKind, leftOutNote } from '../../src/recover/frame/left-out.ts';
import { NO_BLOCKS } from '../../src/render/block-usage.ts';
import { reportHtml } from '../../src/report/html.ts';
import { kindOf } from '../../src/report/kinds.ts';
import type { Finding, ReportData } from '../../src/report/site-report.ts';
import { summarize } from '../../src/report/summary.ts';
import { reportTable } from '../../src/report/table.ts';
import { attributesOf } from '../support/content.ts';

const NO_LINKS = { page: () => ({}) };
const MANUAL = 'node_modules/astro-gutenberg/docs/reference/messages.md';

function finding(code: string, pages: number, level: Finding['level'] = 'warning', subject = code): Finding {
	const places = Array.from({ length: pages }, (_, index) => ({ path: `/${subject}-${index}/` }));
	return { code, level, subject, message: `About ${subject}.`, hint: `Mend ${code}.`, pages: places };
}

const data: ReportData = {
	title: 'Harbour',
	entries: 9,
	blocks: [
		{ ...NO_BLOCKS, name: 'core/list', rendering: 'static', count: 3, migrated: 2, pages: ['/a/'] },
		{ ...NO_BLOCKS, name: 'core/site-logo', rendering: 'built-in', count: 16, blank: 16, pages: ['/a/'] },
	],
	findings: [
		...Array.from({ length: 300 }, (_, index) => finding('dead-link', 1, 'warning', `link${index}`)),
		finding('acme-check', 250),
		finding('wordpress-link', 9, 'note'),
		finding('missing-block', 1),
		finding('blank-block', 2, 'note'),
	],
	plugins: [{ title: 'Polylang', hasExtension: true, outcome: 'Two languages.', seenBy: [] }],
};

const isInOrder = (text: string, parts: string[]) =>
	parts.map((it) => text.indexOf(it)).every((at, index, all) => at > (all[index - 1] ?? -1));

test("a build's summary leads with one task of each kind, the gravest first and then the widest", () => {
	expect(summarize(data)).toEqual([
		'4 tasks are left to do.',
		'  1. Blocks that came out blank: 1 finding on 2 pages [blank-block]',
		"  2. Plugins' blocks that are missing: 1 finding on 1 page [missing-block]",
		'  3. Dead links: 300 findings on 300 pages [dead-link]',
		'  4. acme-check: 1 finding on 250 pages [acme-check]',
		'302 warnings and 2 notes.',
		'1 plugin seen. With an extension: Polylang.',
		'9 entries, with 19 blocks of 2 types: 3 as saved, 16 blank.',
	]);
});

test.each([
	['terminal', (report: ReportData) => reportTable(report, false)],
	['page', (report: ReportData) => reportHtml(report, NO_LINKS)],
])('the %s has the tasks with their fixes, then notes, plugins and blocks', (_, write) => {
	const text = write(data);
	const parts = ['4 tasks are left', 'Mend blank-block', 'Mend missing-block', 'Mend dead-link', 'Mend acme-check'];
	expect(isInOrder(text, [...parts, 'About wordpress-link', 'Two languages', 'core/list'])).toBe(true);
	expect(text.match(/Mend dead-link/g)).toHaveLength(1);
	expect(text).toContain('295 more');
	expect(text).toContain(`${MANUAL}#dead-link`);
	expect(text).not.toContain('#acme-check');
	expect(text).toMatch(/in an older format.*Saved by an older editor/s);
	expect(text).not.toContain('built in');
	expect(write({ ...data, findings: [finding('wordpress-link', 1, 'note')] })).toContain('Nothing is left to do.');
});

test('--all lifts the limits on findings and on pages', () => {
	for (const [short, whole] of [
		[false, true].map((isWhole) => reportTable(data, isWhole)),
		[false, true].map((isWhole) => reportHtml(data, NO_LINKS, isWhole)),
	]) {
		expect(short).not.toContain('/acme-check-249/');
		expect(whole).toContain('/acme-check-249/');
		expect(whole).toContain('About link299.');
	}
});

test('every code of the package has a plain heading', () => {
	expect(WARNING_CODES.filter((code) => kindOf(code).heading === code)).toEqual([]);
});

test('only addresses of the web become links, with no password, and text stays text', () => {
	const odd = '<i>"`<u>`';
	const findings = [{ ...finding(odd, 0), hint: odd, pages: [{ path: odd }] }];
	const page = () => ({
		site: 'javascript:alert(1)',
		local: 'data:text/html,a',
		wordpress: 'https://a:b@blog.example/"',
	});
	const blocks = data.blocks.slice(0, 1).map((it) => ({ ...it, name: odd }));
	const html = reportHtml({ title: odd, entries: 1, blocks, findings }, { page });
	expect(new Set(attributesOf(html, 'a').map(({ href }) => href))).toEqual(
		new Set(['#task-1', 'https://blog.example/%22']),
	);
	expect(html).not.toMatch(/<[iu]>/);
});

test("a title cannot reverse, break or colour a terminal's line", () => {
	expect(reportTable({ ...data, title: 'a\u202Eb\u2067c\u2028d\u001Be' }, false)).toMatch(/^a b c d e\n/);
});

test("a borrowed page's comment form is a task, as a template's is, and its admin bar is none", () => {
	const verdictOn = (kind: LeftOutKind) =>
		summarize({ ...data, findings: [{ ...leftOutNote(kind), level: 'note', pages: [] }] })[0];
	expect([verdictOn('comment-form'), verdictOn('admin-bar')]).toEqual([
		'1 task is left to do.',
		'Nothing is left to do.',
	]);
});
