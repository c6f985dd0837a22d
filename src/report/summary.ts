import { docsLine, docsOfWarning } from '../errors/docs.ts';
import type { Rendering } from '../render/block-usage.ts';
import { firstFew, groupBy } from '../values/collections.ts';
import type { BlockTotal, Finding, PluginOutcome, ReportData } from './site-report.ts';

const SHOWN_OF_A_KIND = 10;
const SHOWN_PAGES = 3;

export const RENDERINGS: Readonly<Record<Rendering, string>> = {
	static: 'static',
	'built-in': 'built in',
	component: 'component',
	wordpress: 'by WordPress',
	missing: 'missing',
};

/** How a block can differ from a known, current shape. */
export const SHAPES = ['migrated', 'invalid', 'unknown'] as const;

const sum = (blocks: readonly BlockTotal[], field: 'count' | (typeof SHAPES)[number]): number =>
	blocks.reduce((total, block) => total + block[field], 0);

/** Such as `2 migrated, 1 invalid`. */
function listCounts(counts: readonly (readonly [name: string, count: number])[]): string {
	return counts.flatMap(([name, count]) => (count > 0 ? counted(count, name, name) : [])).join(', ');
}

export function shapesOf(blocks: readonly BlockTotal[]): string {
	return listCounts(SHAPES.map((shape) => [shape, sum(blocks, shape)]));
}

export function kindTitle(code: string): string {
	return code.replaceAll('-', ' ').replace('wordpress', 'WordPress');
}

export function placeOf({ path, blockPath }: Finding['pages'][number]): string {
	return blockPath ? `${path} [${blockPath.join(', ')}]` : path;
}

export function counted(count: number, one: string, many = `${one}s`): string {
	return `${count.toLocaleString('en')} ${count === 1 ? one : many}`;
}

/** Content must not move a terminal's cursor or change its colours. */
export function printable(text: string): string {
	return text.replace(/\p{Cc}/gu, ' ');
}

/** What is wrong, where, and what to do. A hint that several share is given once, after the last of them. */
function describeFinding({ message, hint, pages }: Finding, index: number, shown: readonly Finding[]): string {
	const places = pages
		.slice(0, SHOWN_PAGES)
		.map(({ path, blockPath }) => (blockPath ? `${path} (block [${blockPath.join(', ')}])` : path));
	const more = pages.length > SHOWN_PAGES ? ', ...' : '';
	const where = pages.length > 0 && `On ${counted(pages.length, 'page')}: ${places.join(', ')}${more}`;
	const advice = hint && hint !== shown[index + 1]?.hint && `Hint: ${hint}`;
	return [message, where, advice].flatMap((line) => (line ? printable(line) : [])).join('\n  ');
}

/** The warnings for a build's log. Years of content can have thousands of dead links, so each kind is cut short. */
export function describeWarnings(warnings: readonly Finding[]): string[] {
	return [...groupBy(warnings, ({ code }) => [code])].flatMap(([code, all]) => {
		const lines = all.slice(0, SHOWN_OF_A_KIND).map(describeFinding);
		const more = all.length - lines.length;
		if (more > 0) lines.push(`There are ${more} more of the kind ${code}.`);
		// The pointer to the manual is given once for each kind, at its end.
		return [...lines.slice(0, -1), [lines.at(-1), docsLine(docsOfWarning(code))].filter(Boolean).join('\n  ')];
	});
}

/** Such as `3 static, 1 missing`. */
export function renderingsOf(blocks: readonly BlockTotal[]): string {
	const byRendering = groupBy<string, BlockTotal>(blocks, ({ rendering }) => [rendering]);
	return listCounts(Object.entries(RENDERINGS).map(([how, name]) => [name, sum(byRendering.get(how) ?? [], 'count')]));
}

function pluginsLine(plugins: readonly PluginOutcome[]): string {
	const lists = [true, false].flatMap((hasExtension) => {
		const titles = plugins.flatMap((it) => (it.hasExtension === hasExtension ? it.title : []));
		return titles.length > 0
			? `${hasExtension ? 'With' : 'Without'} an extension: ${firstFew(titles, SHOWN_OF_A_KIND)}.`
			: [];
	});
	return printable([`${counted(plugins.length, 'plugin')} seen.`, ...lists].join(' '));
}

/** The few lines that end a build and a report. */
export function summarize({ entries, blocks, findings, plugins = [] }: Omit<ReportData, 'title'>): string[] {
	const [renderings, shapes, total] = [renderingsOf(blocks), shapesOf(blocks), sum(blocks, 'count')];
	const types = new Set(blocks.map(({ name }) => name)).size;
	const warnings = findings.filter(({ level }) => level === 'warning').length;
	return [
		`${counted(entries, 'entry', 'entries')}, with ${counted(total, 'block')} of ${counted(types, 'type')}${renderings && `: ${renderings}`}.`,
		shapes && `Of the blocks: ${shapes}.`,
		plugins.length > 0 ? pluginsLine(plugins) : '',
		`${counted(warnings, 'warning')} and ${counted(findings.length - warnings, 'note')}.`,
	].filter(Boolean);
}
