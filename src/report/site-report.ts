import type { Diagnostic } from '../errors/diagnostic.ts';
import { type BlockCount, type BlockGaps, NO_BLOCKS } from '../render/block-usage.ts';
import { compareValues } from '../site/text.ts';
import { remembered } from '../values/collections.ts';

/** A diagnostic, once for all the pages that have it. */
export interface Finding extends Omit<Diagnostic, 'blockPath' | 'level' | 'variant'> {
	level: 'warning' | 'note';
	/** Empty where it concerns the whole site. `blockPath` is its first place on that page. */
	pages: { path: string; blockPath?: readonly number[] }[];
}

export interface BlockTotal extends BlockCount {
	pages: string[];
}

/** The blocks of one type that are blank or left out in a theme's templates, counted on each page that has them. */
export interface TemplateGaps extends BlockGaps {
	pages: string[];
}

/** A plugin that the site shows signs of. */
export interface PluginOutcome {
	title: string;
	hasExtension: boolean;
	/** What became of it, in a few sentences. */
	outcome: string;
	/** Such as `REST routes under acme`. */
	seenBy: string[];
}

export interface ReportData {
	/** The site's title. */
	title: string;
	entries: number;
	/** Those of the entries' content. */
	blocks: BlockTotal[];
	templateBlocks?: TemplateGaps[];
	findings: Finding[];
	plugins?: PluginOutcome[];
}

const COUNTS = Object.keys(NO_BLOCKS) as (keyof typeof NO_BLOCKS)[];

/** Gathers what the pages of a site reported. */
export class SiteReport {
	readonly #findings = new Map<string, Finding>();
	/** The paths that each finding has, by its key. */
	readonly #places = new Map<string, Set<string>>();
	readonly #blocks = new Map<string, BlockTotal>();
	readonly #templateBlocks = new Map<string, BlockGaps & { paths: Set<string> }>();

	add({ blockPath, variant = '', level = 'warning', ...diagnostic }: Diagnostic, path?: string): void {
		const key = `${diagnostic.code} ${diagnostic.subject} ${variant}`;
		const finding = remembered(this.#findings, key, (): Finding => ({ ...diagnostic, level, pages: [] }));
		const places = remembered(this.#places, key, () => new Set());
		if (path === undefined || places.has(path)) return;
		places.add(path);
		const { pages } = finding;
		const [first] = pages;
		pages.push({ path, blockPath });
		if (!first || compareValues(path, first.path) >= 0) return;
		// A message may quote a value, which must be that of the page that is listed first.
		pages[0] = { path, blockPath };
		pages[pages.length - 1] = first;
		Object.assign(finding, diagnostic);
	}

	/** Takes back what turned out to be no fault. */
	withdraw(code: string, subject: string): void {
		this.#findings.delete(`${code} ${subject} `);
	}

	addBlocks(counts: readonly BlockCount[], path: string): void {
		for (const count of counts) {
			const key = `${count.rendering} ${count.name}`;
			const total = this.#blocks.get(key) ?? { ...count, ...NO_BLOCKS, pages: [] };
			this.#blocks.set(key, total);
			for (const field of COUNTS) total[field] += count[field];
			if (total.pages.at(-1) !== path) total.pages.push(path);
		}
	}

	addTemplateGaps(gaps: readonly BlockGaps[], path: string): void {
		for (const { name, blank, leftOut } of gaps) {
			const total = remembered(this.#templateBlocks, name, () => ({
				name,
				blank: 0,
				leftOut: 0,
				paths: new Set<string>(),
			}));
			total.blank += blank;
			total.leftOut += leftOut;
			total.paths.add(path);
		}
	}

	/** Those on the most pages first. Pages finish in any order, and the report does not depend on that. */
	findings(): Finding[] {
		const all = [...this.#findings.values()];
		for (const { pages } of all) pages.sort((a, b) => compareValues(a.path, b.path));
		const nameOf = ({ code, subject, message }: Finding): string => `${code} ${subject} ${message}`;
		return all.sort((a, b) => b.pages.length - a.pages.length || compareValues(nameOf(a), nameOf(b)));
	}

	warnings(): Finding[] {
		return this.findings().filter(({ level }) => level === 'warning');
	}

	/** The most used first. */
	blocks(): BlockTotal[] {
		const all = [...this.#blocks.values()];
		for (const { pages } of all) pages.sort(compareValues);
		return all.sort((a, b) => b.count - a.count || compareValues(a.name + a.rendering, b.name + b.rendering));
	}

	/** Those on the most pages first. */
	templateBlocks(): TemplateGaps[] {
		return Array.from(this.#templateBlocks.values(), ({ paths, ...gaps }) => ({
			...gaps,
			pages: [...paths].sort(compareValues),
		})).sort((a, b) => b.pages.length - a.pages.length || compareValues(a.name, b.name));
	}
}
