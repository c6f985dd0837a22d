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

/** An attribute as `wp_validate_boolean` reads it. */
export function isOn(value: string | undefined, byDefault = false): boolean {
	return value === undefined ? byDefault : !['', '0', 'false'].includes(value.toLowerCase());
}

/** The whole number that a value starts with, as PHP reads one. */
export function integerOf(value: string | undefined, byDefault = 0): number {
	return value === undefined ? byDefault : Number.parseInt(value, 10) || 0;
}
