import type { Attributes } from './block.ts';

/** A registered block type: its block.json, with what supports add and what the user defined. */
export interface BlockType {
	readonly name: string;
	readonly title?: string;
	readonly attributes: Readonly<Record<string, AttributeDefinition>>;
	/** The default of each attribute that has one. */
	readonly defaults: Readonly<Attributes>;
	readonly supports: Readonly<Record<string, unknown>>;
	readonly selectors?: Readonly<Record<string, unknown>>;
	readonly styles?: readonly { name: string; label?: string; isDefault?: boolean }[];
	readonly usesContext: readonly string[];
	readonly providesContext: Readonly<Record<string, string>>;
	readonly blockHooks?: Readonly<Record<string, 'before' | 'after' | 'firstChild' | 'lastChild'>>;
	/** The path of the user's component. */
	readonly component?: string;
	readonly resolve?: (input: never) => unknown;
}

export interface AttributeDefinition {
	type?: string | readonly string[];
	enum?: readonly unknown[];
	default?: unknown;
	source?: string;
	selector?: string;
	attribute?: string;
	role?: string;
	query?: Readonly<Record<string, AttributeDefinition>>;
}

export interface Registry {
	get(name: string): BlockType | undefined;
	all(): readonly BlockType[];
}
