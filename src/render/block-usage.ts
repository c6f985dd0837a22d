import type { SitePage } from '../site/page.ts';
import type { BlockScope } from './page.ts';

/** How a block reached the page. */
export type Rendering = 'static' | 'built-in' | 'component' | 'wordpress' | 'missing';

export interface BlockCount {
	name: string;
	rendering: Rendering;
	count: number;
	migrated: number;
	invalid: number;
	unknown: number;
}

/** Counts a page's blocks by type and by how they rendered, and reports those that need attention. */
export class BlockUsage {
	readonly #counts: BlockCount[] = [];
	readonly #byName = new Map<string, BlockCount[]>();
	readonly #page: SitePage;

	constructor(page: SitePage) {
		this.#page = page;
	}

	#countsOf(name: string, rendering: Rendering): BlockCount {
		const ofName = this.#byName.get(name) ?? [];
		for (const counts of ofName) if (counts.rendering === rendering) return counts;
		const counts = { name, rendering, count: 0, migrated: 0, invalid: 0, unknown: 0 };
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

	list(): BlockCount[] {
		return [...this.#counts];
	}
}
