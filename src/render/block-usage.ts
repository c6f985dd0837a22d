import type { Diagnostic } from '../errors/diagnostic.ts';
import type { SitePage } from '../site/page.ts';
import { remembered } from '../values/collections.ts';
import type { BlockScope } from './page.ts';
import type { Renderer } from './renderer.ts';

/** How a block reached the page. */
export type Rendering = 'static' | 'built-in' | 'component' | 'wordpress' | 'missing';

export interface BlockCount {
	name: string;
	rendering: Rendering;
	count: number;
	migrated: number;
	invalid: number;
	unknown: number;
	/** Those that showed nothing, because the source lacks what they show. */
	blank: number;
	/** Those that showed nothing, for the reason that another finding gives. */
	leftOut: number;
	/** Those that showed nothing, as in WordPress: pagination on a single page, the tags of a post that has none. */
	empty: number;
}

/** The blocks of one type that showed nothing where WordPress may show something. */
export type BlockGaps = Pick<BlockCount, 'name' | 'blank' | 'leftOut'>;

export const NO_BLOCKS = { count: 0, migrated: 0, invalid: 0, unknown: 0, blank: 0, leftOut: 0, empty: 0 };

/** Text, or any tag but those that only wrap. A comment counts, since it may hold the place of a component. */
const SHOWN = /(?:^|>)\s*[^\s<]|<(?!\/?(?:div|figure|h\d|nav|ol|p|ul)[\s>])/;

/** An empty element that an author saved, such as a spacer, is meant to be there. One that a renderer made is not. */
function showsNothing(html: string, rendering: Rendering): boolean {
	return rendering === 'built-in' ? !SHOWN.test(html) : !/\S/.test(html);
}

/** Counts a page's blocks by type and by how they rendered, and reports those that need attention. */
export class BlockUsage {
	readonly #counts: BlockCount[] = [];
	readonly #byName = new Map<string, BlockCount[]>();
	readonly #page: SitePage;
	readonly #reported: readonly Diagnostic[];
	/** The `mark` just after the last block that was counted as blank or left out. */
	#lastGap = 0;
	/** By code, the subjects of the first `#indexed` diagnostics. */
	readonly #subjects = new Map<string, Set<string>>();
	#indexed = 0;

	/** `reported` is the list that the page's `report` adds to. */
	constructor(page: SitePage, reported: readonly Diagnostic[]) {
		this.#page = page;
		this.#reported = reported;
	}

	/** Read it before a block is rendered, for `addResult`. */
	get mark(): number {
		return this.#reported.length;
	}

	#countsOf(name: string, rendering: Rendering): BlockCount {
		const ofName = this.#byName.get(name) ?? [];
		for (const counts of ofName) if (counts.rendering === rendering) return counts;
		const counts = { name, rendering, ...NO_BLOCKS };
		this.#byName.set(name, [...ofName, counts]);
		this.#counts.push(counts);
		return counts;
	}

	add(scope: BlockScope, rendering: Rendering): void {
		const { name, status, reason } = scope.block;
		const counts = this.#countsOf(name, rendering);
		counts.count++;
		if (status !== 'current') counts[status]++;

		if (status === 'invalid') {
			this.#page.report({
				code: 'invalid-block',
				subject: name,
				variant: reason,
				message: `A ${name} block is invalid, so it keeps its saved HTML: ${reason}`,
				hint: 'Open the entry in the editor and recover the block, or register a deprecation for this shape.',
				blockPath: scope.path,
			});
		}
		// An empty core block, such as a blank embed, shows nothing in WordPress either.
		if (rendering === 'missing' && !(scope.type && name.startsWith('core/'))) {
			const hasInner = scope.block.innerBlocks.length > 0;
			this.#page.report({
				code: 'missing-block',
				subject: name,
				...(hasInner && { variant: 'inner' }),
				message: hasInner
					? `The block ${name} has no component and saved only its inner blocks, so those are shown without what its plugin draws around them.`
					: `The block ${name} has no component and saved no HTML, so it is missing.`,
				hint: `Register it with defineBlock({ name: '${name}', component }), or build from a live site that has its plugin active, so that WordPress renders it.`,
				blockPath: scope.path,
			});
		}
	}

	/** Counts a block that `add` was given, if its HTML shows nothing. One around such a block is not counted again. */
	addResult(scope: BlockScope, rendering: Rendering, html: string, mark: number, renderer?: Renderer): void {
		if (!showsNothing(html, rendering) || this.#lastGap > mark) return;
		const { block } = scope;
		const counts = this.#countsOf(block.name, rendering);
		const isLeftOut = this.mark > mark || this.#wasEmptied(scope);
		const lack = isLeftOut ? undefined : renderer?.lack?.(scope);
		counts[isLeftOut ? 'leftOut' : lack ? 'blank' : 'empty']++;
		if (lack) {
			this.#page.report({
				code: 'blank-block',
				subject: block.name,
				variant: lack.reason,
				message: `The block ${block.name} is blank, because ${lack.reason}.`,
				hint: lack.fix,
				level: 'note',
				blockPath: scope.path,
			});
		}
		if (isLeftOut || lack) this.#lastGap = this.mark;
	}

	/** A synced pattern that is missing, and an unknown shortcode that is cut out, are reported before any block renders. */
	#wasEmptied({ type, attributes }: BlockScope): boolean {
		if (type?.core?.isReference)
			return ['missing-pattern', 'circular-pattern'].some((code) =>
				this.#subjectsOf(code)?.has(String(attributes.ref)),
			);
		if (!this.#subjectsOf('unknown-shortcode')) return false;
		return Object.values(type?.attributes ?? {}).some(({ source }) => source === 'raw');
	}

	/** Each diagnostic is read once, however many blocks ask. */
	#subjectsOf(wanted: string): ReadonlySet<string> | undefined {
		for (; this.#indexed < this.mark; this.#indexed++) {
			const { code, subject } = this.#reported[this.#indexed] as Diagnostic;
			remembered(this.#subjects, code, () => new Set<string>()).add(subject);
		}
		return this.#subjects.get(wanted);
	}

	/** A block in WordPress's finished HTML, such as a search form, may have been taken out after it was counted. */
	list(): BlockCount[] {
		const leftOut = this.#subjectsOf('left-out-block');
		return this.#counts.map((it) =>
			it.rendering === 'wordpress' && leftOut?.has(it.name) ? { ...it, leftOut: it.count - it.empty } : it,
		);
	}

	gaps(): BlockGaps[] {
		return this.#counts.flatMap(({ name, blank, leftOut }) => (blank + leftOut > 0 ? { name, blank, leftOut } : []));
	}
}
