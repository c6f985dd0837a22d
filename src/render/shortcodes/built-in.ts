import type { Post } from '../../site/model.ts';
import type { BlockPage } from '../page.ts';

/** One use of a built-in shortcode. */
export interface BuiltInCall {
	/** As written, so they may hold entities. */
	attributes: Readonly<Record<string, string | undefined>>;
	content: string;
	post: Post | undefined;
	page: BlockPage;
}

const COLUMNS = [2, 3, 4, 5, 6, 7, 8, 9].map((count) => `.gallery-columns-${count}{--columns:${count}}`).join('');
const CSS = `.gallery{--columns:1;display:grid;grid-template-columns:repeat(var(--columns),minmax(0,1fr));gap:1em}${COLUMNS}
.gallery-item{margin:0;text-align:center}
.gallery-item img,.wp-caption img{max-width:100%;height:auto}
:where(.wp-caption){max-width:100%;margin-inline:0}
.wp-caption-text{margin-top:.5em;font-size:.875em}`;

/** WordPress leaves the layout of galleries and captions to the theme, so a site without one gets it from here. */
export function useClassicStyles({ theme, styles }: BlockPage): void {
	if (!theme.isCustom) styles.useSheet('classic-content', CSS);
}

/** An attribute as `wp_validate_boolean` reads it. */
export function isOn(value: string | undefined, byDefault = false): boolean {
	return value === undefined ? byDefault : !['', '0', 'false'].includes(value.toLowerCase());
}

/** The whole number that a value starts with, as PHP reads one. */
export function integerOf(value: string | undefined, byDefault = 0): number {
	return value === undefined ? byDefault : Number.parseInt(value, 10) || 0;
}
