import type { Registry } from '../blocks/block-type.ts';
import type { SitePage } from '../site/page.ts';
import type { ReferenceOptions } from './options.ts';
import type { SourceAnswers } from './source-answers.ts';

/** What synced patterns, hooks and bindings read of a page. */
export interface ReferencePage extends SitePage {
	readonly options: ReferenceOptions;
	readonly registry: Registry;
	readonly answers: SourceAnswers;
	/** Rich text for a block of this type, as the option `sanitize` leaves it. */
	sanitize(html: string, blockName?: string): string;
	/** Whether that option leaves all of such a block as it was saved. */
	isTrusted(blockName: string): boolean;
	/** Saved markup without the shortcodes that may guard members' text. */
	withoutGuarded(markup: string): string;
}
