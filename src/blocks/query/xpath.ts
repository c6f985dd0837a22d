import xpath from 'xpath';
import { GutenbergError, messageOf } from '../../errors/error.ts';
import { type AnyBlock, ownHtml } from '../block.ts';
import type { BlockPath, Located } from './walk.ts';

const [ELEMENT, TEXT, DOCUMENT] = [1, 3, 9];
const [PRECEDING, FOLLOWING] = [2, 4];

/** As much of a DOM node as XPath asks for. Nodes are made in document order. */
class XmlNode {
	readonly nodeType: number;
	readonly nodeName: string;
	readonly localName: string;
	readonly namespaceURI = null;
	readonly prefix = null;
	readonly attributes = null;
	readonly childNodes: XmlNode[] = [];
	readonly parentNode: XmlNode | null;
	readonly ownerDocument: XmlNode | null;
	readonly previousSibling: XmlNode | null;
	nextSibling: XmlNode | null = null;
	firstChild: XmlNode | null = null;
	lastChild: XmlNode | null = null;
	nodeValue: string | null = null;
	located: Located | undefined;
	readonly #order: number;
	#descendants = 0;

	constructor(nodeType: number, name: string, parent: XmlNode | null) {
		this.nodeType = nodeType;
		this.nodeName = this.localName = name;
		this.parentNode = parent;
		this.ownerDocument = parent?.ownerDocument ?? parent;
		this.previousSibling = parent?.lastChild ?? null;
		this.#order = this.ownerDocument ? ++this.ownerDocument.#descendants : 0;
		if (!parent) return;
		if (parent.lastChild) parent.lastChild.nextSibling = this;
		parent.firstChild ??= this;
		parent.lastChild = this;
		parent.childNodes.push(this);
	}

	compareDocumentPosition(other: XmlNode): number {
		if (other === this) return 0;
		return other.#order < this.#order ? PRECEDING : FOLLOWING;
	}
}

/** An object has an element for each key, and a list an `item` for each member. */
function addValue(parent: XmlNode, name: string, value: unknown): void {
	const element = new XmlNode(ELEMENT, name, parent);
	if (typeof value === 'object' && value !== null) {
		for (const [key, inner] of Object.entries(value)) addValue(element, Array.isArray(value) ? 'item' : key, inner);
	} else if (value !== undefined && value !== null && value !== '') {
		new XmlNode(TEXT, '#text', element).nodeValue = String(value);
	}
}

/** The document is `/blocks/block`, and each `block` has the children `blockName`, `attrs`, `innerBlocks` and `innerHTML`. */
function addBlocks(parent: XmlNode, blocks: readonly AnyBlock[], above: BlockPath): void {
	for (const [index, block] of blocks.entries()) {
		const element = new XmlNode(ELEMENT, 'block', parent);
		element.located = { block, path: [...above, index] };
		addValue(element, 'blockName', block.name);
		addValue(element, 'attrs', block.attributes);
		addBlocks(new XmlNode(ELEMENT, 'innerBlocks', element), block.innerBlocks, element.located.path);
		addValue(element, 'innerHTML', ownHtml(block));
	}
}

/** The blocks whose `block` elements the expression selects, in document order. */
export function selectByXpath(blocks: readonly AnyBlock[], expression: string): Located[] {
	const document = new XmlNode(DOCUMENT, '#document', null);
	addBlocks(new XmlNode(ELEMENT, 'blocks', document), blocks, []);
	const hint = 'Select block elements, as in //block[blockName="core/image"].';
	let result: unknown;
	try {
		result = xpath.select(expression, document as unknown as Node);
	} catch (error) {
		throw new GutenbergError(
			'invalid-argument',
			`The XPath ${JSON.stringify(expression)} cannot be read: ${messageOf(error)}.`,
			hint,
		);
	}
	const found = Array.isArray(result) ? result.flatMap((node: XmlNode) => node.located ?? []) : [];
	if (!Array.isArray(result) || (found.length === 0 && result.length > 0)) {
		throw new GutenbergError(
			'invalid-argument',
			`The XPath ${JSON.stringify(expression)} gives something other than blocks.`,
			hint,
		);
	}
	return found;
}
