export const CDATA_START = '<![CDATA[';
export const CDATA_END = ']]>';

export interface ScannedField {
	/** Where its closing tag starts. */
	end: number;
	/** It has a `]]>` that closes nothing. Before 3.4 WordPress left one in content as it was, which ends the section early. */
	isBroken: boolean;
}

/** Reads the field with this name as XML does, from `start` on. There is no result if the text ends first. */
export function scanField(text: string, start: number, name: string): ScannedField | undefined {
	let isBroken = false;
	let position = start;
	const marks = /<!\[CDATA\[|\]\]>|<\/([^\s<>/]+)/g;
	for (;;) {
		marks.lastIndex = position;
		const mark = marks.exec(text);
		if (!mark) return undefined;
		if (mark[1] === name) return { end: mark.index, isBroken };
		// The field was never closed, and to mend it would take the next entry into it.
		if (mark[1] === 'item') return { end: mark.index, isBroken: false };
		isBroken ||= mark[0] === CDATA_END;
		position = mark[0] === CDATA_START ? text.indexOf(CDATA_END, marks.lastIndex) + CDATA_END.length : marks.lastIndex;
		if (position < marks.lastIndex) return undefined;
	}
}
