/** A field of an ACF field group, with clones replaced by what they copy. */
export interface AcfField {
	readonly key: string;
	readonly name: string;
	readonly type: string;
	/** It holds a list of what its type holds. */
	readonly isMultiple: boolean;
	readonly default: unknown;
	readonly choices?: readonly string[];
	/** How a text area's line breaks become HTML: `wpautop` or `br`. */
	readonly newLines?: string;
	/** Of a group or a repeater. */
	readonly fields: readonly AcfField[];
	/** Of flexible content. */
	readonly layouts: readonly { readonly name: string; readonly fields: readonly AcfField[] }[];
}

/** ACF's own name for the key of a flexible content row that holds its layout. */
export const LAYOUT_KEY = 'acf_fc_layout';
