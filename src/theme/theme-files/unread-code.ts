/** Tells the user of the PHP in a theme that could not be read. */

import type { Diagnostic, Report } from '../../errors/diagnostic.ts';
import { firstFew } from '../../values/collections.ts';
import type { Gap } from '../php/frame.ts';
import type { ThemeCode } from '../wordpress/theme-code.ts';

const LIVE_SITE = 'Use the live site as the source, with credentials and without the option "theme"';

function listed(code: ThemeCode, gaps: readonly Gap[]): string {
	return firstFew([...new Set(gaps.map((gap) => code.describe(gap)))], 3);
}

export function unreadPattern(name: string, code: ThemeCode, gaps: readonly Gap[]): Diagnostic {
	return {
		code: 'theme-file',
		subject: name,
		message: `The pattern ${name} has PHP that cannot be read without WordPress, so a part of it may be missing: ${listed(code, gaps)}.`,
		hint: `${LIVE_SITE}, or put the markup that it should print in the pattern's file.`,
	};
}

export function reportUnread(code: ThemeCode, report: Report): void {
	if (code.halts.length > 0) {
		report({
			code: 'theme-file',
			subject: 'functions.php',
			message: `The theme's PHP cannot be read to its end, so stylesheets or patterns may be missing: ${listed(code, code.halts)}.`,
			hint: `${LIVE_SITE}, or take that code out of your copy of the theme.`,
		});
	}
	const gaps = code.enqueueGaps.filter((gap) => !code.halts.includes(gap));
	if (gaps.length === 0) return;
	report({
		code: 'theme-file',
		subject: 'wp_enqueue_scripts',
		message: `Which stylesheets and scripts the theme loads depends on WordPress, so some may be missing: ${listed(code, gaps)}.`,
		hint: 'If a page lacks styles, enqueue them with no condition in your copy of the theme.',
		level: 'note',
	});
}
