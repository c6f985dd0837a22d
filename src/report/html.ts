import { readFileSync } from 'node:fs';
import { element, escapeHtml, type HtmlAttributes } from '../html/write.ts';
import { counted } from '../values/counted.ts';
import { type BlockRow, countTerms, listTerms, OUTCOMES, REMARKS, TERMS } from './block-terms.ts';
import { pageHtml, type ReportLinks, TARGETS, usableLinks } from './links.ts';
import { type Manual, withCode } from './manual.ts';
import type { Finding, PluginOutcome, ReportData } from './site-report.ts';
import { blockTotalsOf, extentOf, levelsOf, verdictOf } from './summary.ts';
import { type FindingGroup, notesOf, tasksOf } from './tasks.ts';

const STYLES = new URL('./report.css', import.meta.url);
const SCRIPT = new URL('./filter.js', import.meta.url);

/** The other findings of a kind are folded away, so that hundreds of dead links do not bury the next task. */
const UNFOLDED_FINDINGS = 5;
/** A block of a large site's header is on 100,000 pages. */
const LISTED_PAGES = 200;

type Pages = (places: Finding['pages']) => string;

const text = (tag: string, content: string, attributes: HtmlAttributes = {}): string =>
	element(tag, attributes, escapeHtml(content));
const list = (items: readonly string[]): string => element('ul', {}, items.join('\n'));
const folded = (summary: string, html: string, attributes: HtmlAttributes = {}): string =>
	element('details', attributes, text('summary', summary) + html);

/** filter.js shows or hides each element with `data-kinds`, and hides a `data-group` in which none is shown. */
const filtered = (...kinds: string[]): HtmlAttributes => ({ 'data-kinds': kinds.join(' ') });
const group = (tag: string, html: string, id?: string): string => element(tag, { id, 'data-group': true }, html);

function pagesHtml(places: Finding['pages'], links: ReportLinks, isWhole: boolean): string {
	const shown = (isWhole ? places : places.slice(0, LISTED_PAGES)).map((place) => pageHtml(place, links));
	if (shown.length < 2) return element('p', { class: 'pages' }, shown[0] ?? 'The whole site');
	const more = places.length - shown.length;
	if (more > 0) shown.push(`${more.toLocaleString('en')} more, which --all lists.`);
	return folded(counted(places.length, 'page'), list(shown.map((it) => element('li', {}, it))), { class: 'pages' });
}

function fixHtml(hint: string | undefined): string {
	return hint ? element('p', { class: 'fix' }, `${text('strong', 'Fix:')} ${withCode(hint)}`) : '';
}

/** A code of a user's extension has no entry. */
function manualHtml({ code, docs }: FindingGroup, manual: Manual): string {
	if (!docs) return '';
	const entry = manual.get(code) ?? '';
	return folded('What the manual says', entry + element('p', {}, text('code', docs)), { class: 'manual' });
}

function findingsHtml(kind: 'task' | 'note', groups: readonly FindingGroup[], pages: Pages, manual: Manual): string {
	const articles = groups.map((it, index) => {
		const items = it.findings.map(({ message, hint, pages: places }) =>
			element('li', filtered(kind), text('p', message) + (it.hint ? '' : fixHtml(hint)) + pages(places)),
		);
		const more = items.splice(UNFOLDED_FINDINGS);
		const heading = text('h3', kind === 'task' ? `${index + 1}. ${it.heading}` : it.heading);
		const extent = element('p', { class: 'extent' }, `${extentOf(it)} · ${text('code', it.code)}`);
		const rest =
			more.length > 0 && folded(`${more.length.toLocaleString('en')} more`, list(more), { 'data-group': true });
		const html =
			element('header', {}, heading + extent) + manualHtml(it, manual) + fixHtml(it.hint) + list(items) + (rest || '');
		return group('article', html, `${kind}-${index + 1}`);
	});
	return articles.join('\n');
}

function pluginsHtml(plugins: readonly PluginOutcome[]): string {
	const items = plugins.map(({ title, outcome, seenBy }) => {
		const signs = seenBy.length > 0 ? text('p', `Seen by: ${seenBy.join('; ')}`, { class: 'extent' }) : '';
		return element('article', filtered('plugin'), text('h3', title) + text('p', outcome) + signs);
	});
	return items.join('\n');
}

function blockHtml(block: BlockRow, pages: Pages): string {
	const remarks = listTerms([block], REMARKS);
	const cells = [
		element('th', { scope: 'row' }, text('code', block.name)),
		element('td', {}, listTerms([block], OUTCOMES) + (remarks && text('p', remarks, { class: 'extent' }))),
		element('td', {}, pages(block.pages.map((path) => ({ path })))),
	];
	return element('tr', filtered('block', ...countTerms([block]).map(([key]) => key)), cells.join(''));
}

function tableHtml(caption: string, blocks: readonly BlockRow[], pages: Pages): string {
	if (blocks.length === 0) return '';
	const headings = ['Block', 'How it is shown', 'Pages'].map((it) => text('th', it, { scope: 'col' }));
	const head = element('thead', {}, element('tr', {}, headings.join('')));
	const body = element('tbody', {}, blocks.map((block) => blockHtml(block, pages)).join('\n'));
	return group('table', text('caption', caption) + head + body);
}

function blocksHtml(data: ReportData, pages: Pages): string {
	const { blocks, templateBlocks = [] } = data;
	const terms = countTerms([...blocks, ...templateBlocks]).map(
		([key]) => text('dt', TERMS[key].name) + text('dd', TERMS[key].meaning),
	);
	return [
		text('p', blockTotalsOf(data).join(' ')),
		terms.length > 0 ? element('dl', {}, terms.join('\n')) : '',
		tableHtml("Blank or left out in the theme's templates", templateBlocks, pages),
		tableHtml("In the entries' content", blocks, pages),
	].join('\n');
}

/** Says where the links of a page lead, by those of one that the report lists. */
function linksSentence(path: string | undefined, links: ReportLinks): string {
	const [first] = path === undefined ? [] : usableLinks(links.page(path));
	return first ? `A page's path opens it on ${TARGETS[first[0]].place}.` : '';
}

function filterHtml(choices: readonly (readonly [value: string, name: string])[]): string {
	const options = [['', 'Everything'] as const, ...choices].map(([value, name]) => text('option', name, { value }));
	const fields = [
		element('label', {}, `Filter ${element('input', { type: 'search' })}`),
		element('label', {}, `Show ${element('select', {}, options.join(''))}`),
		element('p', { role: 'status' }),
	];
	// The script shows it, since it does nothing without that.
	return element('search', { hidden: true }, fields.join(''));
}

/** The report as one page that loads nothing else. Unless `isWhole`, long lists of pages are cut short. */
export function reportHtml(data: ReportData, links: ReportLinks, isWhole = false, manual: Manual = new Map()): string {
	const { blocks, templateBlocks = [], findings, plugins = [] } = data;
	const title = `Report on ${data.title || 'the WordPress site'}`;
	const pages: Pages = (places) => pagesHtml(places, links, isWhole);
	const tasks = tasksOf(findings);
	const outline = tasks.map((task, index) =>
		element('li', {}, `${text('a', task.heading, { href: `#task-${index + 1}` })} ${text('small', extentOf(task))}`),
	);
	const sections = (
		[
			['task', 'Left to do', findingsHtml('task', tasks, pages, manual)],
			['note', 'Notes', findingsHtml('note', notesOf(findings), pages, manual)],
			['plugin', 'Plugins', pluginsHtml(plugins)],
			['block', 'Blocks', blocksHtml(data, pages)],
		] as const
	).filter(([, , html]) => html);
	const rows = [...blocks, ...templateBlocks];
	const choices = [
		...sections.map(([kind, heading]) => [kind, heading] as const),
		...countTerms(rows).map(([key]) => [key, `Blocks: ${TERMS[key].name}`] as const),
	];
	return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="no-referrer">
${text('title', title)}
<style>${readFileSync(STYLES, 'utf8')}</style>
<main>
${text('h1', title)}
${text('p', verdictOf(tasks), { class: 'verdict' })}
${outline.length > 0 ? element('ol', {}, outline.join('\n')) : ''}
${text('p', `${levelsOf(findings)} Only warnings fail a strict build. ${linksSentence(rows[0]?.pages[0], links)}`, { class: 'extent' })}
${filterHtml(choices)}
${sections.map(([kind, heading, html]) => group('section', text('h2', heading) + html, `${kind}s`)).join('\n')}
</main>
<script type="module">${readFileSync(SCRIPT, 'utf8')}</script>
</html>
`;
}
