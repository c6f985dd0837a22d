/** Something that a team should know about their content. Those with one code and subject are told once, with their pages. */
export interface Diagnostic {
	/** The kind, in kebab-case, such as `missing-block`. */
	code: string;
	/** What it is about: a block type, a shortcode's name, a URL. */
	subject: string;
	/** Keeps apart those of one code and subject that have different causes or outcomes. */
	variant?: string;
	/** What is wrong, as a sentence that does not name the page. */
	message: string;
	/** What to do about it. */
	hint?: string;
	/** A note is listed in the report, but is no warning and does not fail a strict build. */
	level?: 'warning' | 'note';
	/** The block's position in its entry, such as `[2, 0, 1]`. */
	blockPath?: readonly number[];
}

export type Report = (diagnostic: Diagnostic) => void;
