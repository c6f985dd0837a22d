import { GutenbergError } from '../../../src/errors/error.ts';
import type { Entries } from '../entries.ts';
import type { OpenSite } from '../project.ts';
import type { Frames } from './frames.ts';
import { MixedFrames } from './mixed.ts';

/** Where this site's frames come from. */
export async function chooseFrames(open: OpenSite, entries: Entries): Promise<Frames> {
	const { BlockThemeFrames } = await import('./block-theme/index.ts');
	const rendered = new BlockThemeFrames(open, entries);
	const { publicSite } = open.source;
	if (publicSite) {
		const borrow = async (): Promise<Frames> =>
			new (await import('./borrowed/index.ts')).BorrowedFrames(open, entries, publicSite);
		return rendered.hasTemplates ? new MixedFrames(open, rendered, borrow) : borrow();
	}
	if (rendered.hasTemplates) return rendered;
	throw new GutenbergError(
		'needs-live-site',
		"`layout: 'theme'`, <ThemeLayout> and <TemplatePart> need the theme, but the source has no block theme's templates and no public pages.",
		"Set the option `theme` to the folder of the site's block theme, or give the live site's URL as the source.",
	);
}
