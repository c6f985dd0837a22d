import { isWhole } from '../../css/whole.ts';

/** The last class of a preset, and the line break that WordPress puts before each piece that it appends. */
const PRESETS_END = /var\(--wp--preset--[\w-]+\) !important;\}\n(?=\s*\S)/;

/**
 * WordPress's `global-styles`, cut after what all of a site's pages have. The rules of one page's blocks follow that.
 * The pieces mean the same as the whole.
 */
export function splitGlobalStyles(css: string): string[] {
	const found = PRESETS_END.exec(css);
	if (!found) return [css];
	const end = found.index + found[0].length;
	const [shared, own] = [css.slice(0, end), css.slice(end)];
	// These count only at the start of a sheet, and a namespace only within its own.
	return isWhole(shared) && !/@import/i.test(own) && !/@namespace/i.test(css) ? [shared, own] : [css];
}
