import type { Environment } from '../site/environment.ts';
import type { BlockScope } from './page.ts';

/** Why a block is blank where WordPress may show something. */
export interface Lack {
	/** It follows "because". */
	reason: string;
	/** What to do, as a sentence. */
	fix: string;
}

/** What WordPress does on the server for one block type. */
export interface Renderer<Name extends string = string, Data = unknown> {
	readonly name: Name;
	/** It only touches up the saved HTML, so the report counts the block as static. */
	readonly isStatic?: boolean;
	/** Runs once for a site, before any page is rendered or taken from the cache. */
	setUp?(environment: Environment): void;
	/** What the block shows, as plain JSON. A user's component that replaces the block gets it as `data`. */
	data?(scope: BlockScope): Data;
	/** Only a component needs the data, which takes long to make. `render` then gets none. */
	readonly isDataForComponent?: boolean;
	/** The block's HTML, before the supports that apply to every block. An empty string leaves it out. */
	render(scope: BlockScope, data: Exclude<Data, null>): string;
	/** Runs in place of `render` where the data is `null`. By default such a block is left out. */
	renderEmpty?(scope: BlockScope): string;
	/**
	 * Asked when the block has shown nothing and reported nothing: what the source lacks that WordPress may have.
	 * With no answer, the report takes it that WordPress shows nothing either.
	 */
	lack?(scope: BlockScope): Lack | undefined;
	/** The children of a user's component, where they are not simply the inner blocks. */
	children?(scope: BlockScope, data: Data): string;
}
