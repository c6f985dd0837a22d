import { attributesToHtml, escapeHtml, type HtmlAttributes } from './write.ts';

const NOT_XML = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** An element of plain text, less the characters that XML cannot hold. */
export function xmlElement(name: string, text: string, attributes: HtmlAttributes = {}): string {
	return `<${name}${attributesToHtml(attributes)}>${escapeHtml(text)}</${name}>`.replace(NOT_XML, '');
}

export function xmlDocument(root: string): string {
	return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
