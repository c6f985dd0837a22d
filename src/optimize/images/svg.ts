import { createRequire } from 'node:module';
import type { Tag } from 'sax';
import { messageOf } from '../../errors/error.ts';
import { escapeHtml } from '../../html/write.ts';
import { lazy, wordSet } from '../../values/collections.ts';
import { MediaError } from './fault.ts';
import type { Size } from './inspect.ts';

const ACTIVE_ELEMENTS = wordSet('script handler listener iframe frame object embed applet meta base link form');
const ACTIVE_URL = /^(?:javascript:|vbscript:|data:(?!image\/(?:png|jpe?g|gif|webp|avif)[;,]))/i;
/** Text that a stricter parser than ours might read as active. A file with any is always written anew. */
const DOUBTFUL = /[<:]script|javascript|<!(?:ENTITY|ATTLIST)|<\?xml-|\son[a-z]+\s*=|encoding\s*=\s*["'](?!utf-8)/i;
/** In XMP or RDF. Other metadata stays, since drawing programs keep their source there. */
const LOCATION = /:GPS(?:Lat|Long)itude|\bgeo:(?:lat|long)\b/;
/** Illustrator names its namespaces by such entities. None can hold markup or another entity. */
const PLAIN_ENTITY = /<!ENTITY\s+(\w{1,40})\s+"([^"<&%]{0,200})"/g;
const MAX_ENTITY_USES = 50_000;
const PIXELS_PER_UNIT = new Map(Object.entries({ '': 1, px: 1, pt: 4 / 3, in: 96, cm: 96 / 2.54, mm: 9.6 / 2.54 }));

const sax = lazy((): typeof import('sax') => createRequire(import.meta.url)('sax'));

/**
 * An SVG runs no script in an `<img>`, but does when its URL is opened, with the rights of the site that serves it.
 * `safe` is the file without what could run or say where it was made, and the very same bytes if there is nothing of the kind.
 */
export function readSvg(bytes: Buffer): { safe: Buffer; size: Size } {
	const text = decode(bytes);
	if (!/^\s*</.test(text)) throw new MediaError('corrupt', 'It is not an image.');
	// Strictly, as a browser reads an SVG file. The lenient parser of exports and feeds could see other markup in it.
	const parser = sax().parser(true);
	let root: Tag | undefined;
	let output = '';
	let depthInRemoved = 0;
	const hasLocation = LOCATION.test(text);
	let isChanged = DOUBTFUL.test(text);

	parser.onerror = (error) => {
		throw error;
	};
	parser.ondoctype = (doctype) => {
		if (text.split('&', MAX_ENTITY_USES).length === MAX_ENTITY_USES) return;
		for (const [, name = '', value = ''] of doctype.matchAll(PLAIN_ENTITY)) parser.ENTITIES[name] = value;
	};
	parser.onopentag = (node) => {
		const tag = node as Tag;
		root ??= tag;
		const holdsLocation = hasLocation && /^(?:metadata|xmpmeta|rdf)$/.test(localName(tag.name));
		if (depthInRemoved > 0 || isActiveElement(tag) || holdsLocation) {
			depthInRemoved++;
			isChanged = true;
			return;
		}
		output += `<${tag.name}`;
		for (const [name, value] of Object.entries(tag.attributes)) {
			if (isActiveAttribute(name, value)) isChanged = true;
			else output += ` ${name}="${escapeHtml(value)}"`;
		}
		output += '>';
	};
	parser.onclosetag = (name) => {
		if (depthInRemoved > 0) depthInRemoved--;
		else output += `</${name}>`;
	};
	parser.ontext = parser.oncdata = (data) => {
		if (root && depthInRemoved === 0) output += escapeHtml(data);
	};
	try {
		parser.write(text).close();
	} catch (error) {
		throw new MediaError('corrupt', `It is neither an image nor well-formed SVG: ${messageOf(error).split('\n')[0]}.`);
	}

	if (!root || localName(root.name) !== 'svg') throw new MediaError('corrupt', 'It is not an image.');
	return { safe: isChanged ? Buffer.from(output) : bytes, size: sizeOf(root) };
}

function decode(bytes: Buffer): string {
	const mark = bytes.toString('hex', 0, 2);
	if (mark === 'fffe' || mark === 'feff')
		return new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes);
	const isLatin = /encoding=["'](?:iso-8859-1|windows-1252)["']/i.test(bytes.toString('latin1', 0, 100));
	return new TextDecoder(isLatin ? 'latin1' : 'utf-8').decode(bytes);
}

function localName(name: string): string {
	return name.slice(name.lastIndexOf(':') + 1).toLowerCase();
}

function isActiveElement({ name, attributes }: Tag): boolean {
	// An animation can set a link's target or a handler.
	return (
		ACTIVE_ELEMENTS.has(localName(name)) || /^(?:href$|on)/.test(localName(attributes.attributeName?.trim() ?? ''))
	);
}

function isActiveAttribute(name: string, value: string): boolean {
	return localName(name).startsWith('on') || ACTIVE_URL.test(value.replace(/[^!-~]/g, ''));
}

/** Zero where the file has only proportions, and so fills its container. */
function sizeOf({ attributes }: Tag): Size & { ratio?: number } {
	const [width = 0, height = 0] = [attributes.width, attributes.height].map((length = '') => {
		const [, number, unit = ''] = /^([\d.]+)([a-z]*)$/.exec(length.trim()) ?? [];
		return Number(number) * (PIXELS_PER_UNIT.get(unit) ?? 0) || 0;
	});
	const [, , boxWidth = 0, boxHeight = 0] = (attributes.viewBox ?? '')
		.trim()
		.split(/[\s,]+/)
		.map(Number);
	const ratio = boxWidth > 0 && boxHeight > 0 ? boxWidth / boxHeight : undefined;
	return {
		width: Math.round(width || height * (ratio ?? 0)),
		height: Math.round(height || (ratio ? width / ratio : 0)),
		ratio,
	};
}
