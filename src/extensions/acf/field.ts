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
	/** The taxonomy whose terms on the entry are its value. */
	readonly loadsTerms?: string;
	/** It is a clone, or lies in one of this name, which the REST API gives as an object. */
	readonly isClone?: boolean;
	readonly inClone?: string;
	/** Of a group or a repeater. */
	readonly fields: readonly AcfField[];
	/** Of flexible content. */
	readonly layouts: readonly { readonly name: string; readonly fields: readonly AcfField[] }[];
}

/** ACF's own name for the key of a flexible content row that holds its layout. */
export const LAYOUT_KEY = 'acf_fc_layout';

/** A field group as ACF's JSON has it, or a field or a layout of one. */
export type AcfNode = Readonly<Record<string, unknown>>;

/** An entry is shown the group if all rules of one list hold. */
export type Location = readonly (readonly { param: string; operator: string; value: string }[])[];

export interface FieldGroup {
	readonly title: string;
	/** It has "Show in REST API", which is the only word that ACF has for public. */
	readonly isPublic: boolean;
	readonly location: Location;
	/** Those of its password fields, which `fields` lacks. */
	readonly secretNames: readonly string[];
	readonly fields: readonly AcfField[];
}
