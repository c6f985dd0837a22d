import type { Registry } from '../blocks/block-type.ts';
import type { SitePage } from '../site/page.ts';
import type { Theme } from '../theme/theme.ts';
import type { PrepareContext, ReferenceOptions } from './options.ts';
import type { SourceAnswers } from './source-answers.ts';

/** What synced patterns, hooks and bindings read of a page. */
export interface ReferencePage extends SitePage, Pick<PrepareContext, 'sanitize' | 'isTrusted'> {
	readonly options: ReferenceOptions;
	readonly registry: Registry;
	readonly theme: Theme;
	readonly answers: SourceAnswers;
	/** Saved markup without the shortcodes that may guard members' text. */
	withoutGuarded(markup: string): string;
}
