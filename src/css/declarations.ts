import { parseCss, withoutComments } from './read.ts';

export interface Declaration {
	/** In lower case. Text that is no declaration has none. */
	readonly property: string;
	/** With its `!important`, if it has one. */
	readonly value: string;
	/** As it was written, with the space around it and without its semicolon. */
	readonly text: string;
}

/** The declarations of a `style` attribute, or of a rule's block. */
export function declarationsIn(style: string | undefined): Declaration[] {
	return (style ? parseCss(style) : []).flatMap(({ head, body }) => {
		const text = body === undefined ? head.replace(/;$/, '') : `${head}{${body}}`;
		const [, property = '', value = ''] = /^([^:]*):(.*)$/s.exec(withoutComments(text)) ?? [];
		return /[^;]/.test(text) ? { property: property.trim().toLowerCase(), value: value.trim(), text } : [];
	});
}

/** The last value that a `style` attribute gives a property, whose name is in lower case. */
export function styleValue(style: string | undefined, property: string): string | undefined {
	if (!style?.toLowerCase().includes(property)) return undefined;
	return declarationsIn(style).findLast((it) => it.property === property)?.value;
}
