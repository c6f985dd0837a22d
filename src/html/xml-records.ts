import { Parser } from 'htmlparser2';

/** An element, with the text of each of its children by name. The first child of a name counts. */
export interface XmlFields {
	name: string;
	fields: Map<string, string>;
}

/** The elements of these names, wherever they are. Names are in lower case, and a notice that PHP printed first does no harm. */
export function xmlRecords(xml: string, names: readonly string[]): XmlFields[] {
	const records: XmlFields[] = [];
	let record: XmlFields | undefined;
	let depth = 0;
	let text = '';
	const parser = new Parser(
		{
			onopentag(name) {
				if (record) text = ++depth === 1 ? '' : text;
				else if (names.includes(name)) record = { name, fields: new Map() };
			},
			ontext(piece) {
				if (depth === 1) text += piece;
			},
			onclosetag(name) {
				if (!record) return;
				if (depth === 0) {
					records.push(record);
					record = undefined;
				} else if (--depth === 0 && !record.fields.has(name)) record.fields.set(name, text.trim());
			},
		},
		{ xmlMode: true, lowerCaseTags: true },
	);
	parser.end(xml);
	return records;
}
