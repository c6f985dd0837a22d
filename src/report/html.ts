import { element, escapeHtml } from '../html/write.ts';
import { remembered } from '../values/collections.ts';
import type { BlockTotal, Finding, PluginOutcome, ReportData } from './site-report.ts';
import { counted, kindTitle, placeOf, RENDERINGS, SHAPES, shapesOf, summarize } from './summary.ts';

const CSS = `
:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
search { position: sticky; top: 0; display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; padding: .75rem 0; background: Canvas; }
input, select { font: inherit; padding: .3rem; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: .4rem .6rem; border-bottom: 1px solid #8884; text-align: start; vertical-align: top; overflow-wrap: anywhere; }
th, td:first-child, summary { overflow-wrap: normal; }
summary { cursor: pointer; white-space: nowrap; }
ul { margin: .25rem 0; padding-inline-start: 1.1rem; }
small { display: block; opacity: .8; }
[data-kinds~="work"] td:first-child { border-inline-start: 4px solid #d9730d; }`;

const SCRIPT = `
const [text, kind] = document.querySelectorAll('search input, search select');
const rows = [...document.querySelectorAll('tbody tr')].map((row) => [row, row.textContent.toLowerCase(), row.dataset.kinds.split(' ')]);
text.oninput = kind.oninput = () => {
	const words = text.value.toLowerCase().split(/\\s+/);
	for (const [row, content, kinds] of rows) row.hidden = !words.every((word) => content.includes(word)) || (kind.value && !kinds.includes(kind.value));
	for (const section of document.querySelectorAll('section')) section.hidden = !section.querySelector('tbody tr:not([hidden])');
};`;

/** What the filter knows a row by, and the HTML of its cells. */
interface Row {
	kinds: string[];
	cells: string[];
}

const text = (tag: string, content: string): string => element(tag, {}, escapeHtml(content));

function pagesHtml(places: readonly string[]): string {
	if (places.length === 0) return 'the whole site';
	const list = element('ul', {}, places.map((place) => text('li', place)).join(''));
	return element('details', {}, text('summary', counted(places.length, 'page')) + list);
}

function blockRow(block: BlockTotal): Row {
	const { name, count, rendering, pages } = block;
	const shapes = SHAPES.filter((shape) => block[shape] > 0);
	const isWork = rendering === 'missing' || block.invalid > 0;
	return {
		kinds: [rendering, ...shapes, ...(isWork ? ['work'] : [])],
		cells: [text('code', name), count.toLocaleString('en'), RENDERINGS[rendering], shapesOf([block]), pagesHtml(pages)],
	};
}

function findingRow({ code, level, message, hint, pages }: Finding): Row {
	return {
		kinds: [code, ...(level === 'warning' ? ['work'] : [])],
		cells: [
			escapeHtml(kindTitle(code)) + text('small', level),
			escapeHtml(message) + text('small', hint ?? ''),
			pagesHtml(pages.map(placeOf)),
		],
	};
}

function pluginRow({ title, outcome, seenBy, hasExtension }: PluginOutcome): Row {
	return {
		kinds: ['plugins', ...(hasExtension ? [] : ['plugins-with-no-extension'])],
		cells: [
			escapeHtml(title),
			escapeHtml(outcome) + text('small', seenBy.length > 0 ? `Seen by: ${seenBy.join('; ')}` : ''),
		],
	};
}

function section(title: string, headings: readonly string[], rows: readonly Row[]): string {
	if (rows.length === 0) return '';
	const head = element('thead', {}, element('tr', {}, headings.map((heading) => text('th', heading)).join('')));
	const body = rows.map(({ kinds, cells }) =>
		element('tr', { 'data-kinds': kinds.join(' ') }, cells.map((cell) => element('td', {}, cell)).join('')),
	);
	return element('section', {}, text('h2', title) + element('table', {}, head + element('tbody', {}, body.join('\n'))));
}

/** The report as one page that loads nothing else. */
export function reportHtml(data: ReportData): string {
	const title = `${data.title || 'WordPress content'}: report`;
	const blocks = data.blocks.map(blockRow);
	const plugins = data.plugins?.map(pluginRow) ?? [];
	const findings = data.findings
		.toSorted((a, b) => Number(a.level === 'note') - Number(b.level === 'note'))
		.map(findingRow);
	const choices = new Map(Object.entries({ '': 'everything', work: 'work that is left' }));
	for (const kind of [...blocks, ...plugins, ...findings].flatMap((row) => row.kinds))
		remembered(choices, kind, kindTitle);
	const options = [...choices].map(([value, name]) => element('option', { value }, escapeHtml(name)));
	return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${text('title', title)}
<style>${CSS}</style>
<main>
${text('h1', title)}
${text('p', summarize(data).join(' '))}
<search><label>Filter <input type="search"></label><label>Show <select>${options.join('')}</select></label></search>
${section('Blocks', ['Block', 'Count', 'Renders', 'Shapes', 'Pages'], blocks)}
${section('Plugins', ['Plugin', 'What became of it'], plugins)}
${section('Findings', ['Kind', 'What, and what to do', 'Pages'], findings)}
</main>
<script>${SCRIPT}</script>
</html>
`;
}
