import { GutenbergError } from '../../errors/error.ts';
import { parseMarkupElement } from '../../html/html-element.ts';
import { changedKeys, cloneJson, own, setOwn } from '../../values/json.ts';
import { conform, describeMistyped, isBlank } from '../attributes/conform.ts';
import { isInMarkup } from '../attributes/read.ts';
import { findValue } from '../attributes/sources.ts';
import { type AnyBlock, type Attributes, makeBlock, originOf } from '../block.ts';
import type { AttributeDefinition, Registry } from '../block-type.ts';
import { withoutDelimiters } from '../markup/delimiters.ts';
import { editAroundSlots } from '../markup/slots.ts';
import { writeValue } from '../markup/write-value.ts';
import { mirrorInHtml } from './mirror.ts';

function checked(name: string, key: string, value: unknown, definition: AttributeDefinition): unknown {
	return conform(value, definition, key, (...mistyped) => {
		throw new GutenbergError(
			'invalid-argument',
			`A ${name} block cannot take this value: ${describeMistyped(...mistyped)}.`,
			'Pass a value of that type, or undefined to remove the attribute.',
		);
	});
}

function writeSourced(html: string, slot: string, name: string, key: string, value: unknown, it: AttributeDefinition) {
	const written = writeValue(html, it, value, { slot, reshapes: true });
	const isKept = it.source === 'raw' || !value || isBlank(value) || value === it.default;
	if (isKept || findValue(parseMarkupElement(written), it) !== undefined) return withoutDelimiters(written);
	throw new GutenbergError(
		'invalid-argument',
		`The HTML of a ${name} block has no place for "${key}", and none can be made from its selector.`,
		'Replace the block with one that is parsed from markup that has the element.',
	);
}

/** A block that has the attributes `after`, in its comment and its HTML, which hold those of `before`. */
export function changeAttributes(block: AnyBlock, before: Attributes, after: Attributes, registry: Registry): AnyBlock {
	const changed = changedKeys(before, after);
	if (changed.length === 0) return block;
	const { name, innerBlocks, status, reason, isAdded } = block;
	const type = registry.get(name);
	const attributes = cloneJson(after);
	const comment = { ...block.saved?.attributes };
	const sourced: [string, AttributeDefinition][] = [];
	for (const key of changed) {
		const definition = type && own(type.attributes, key);
		const given = own(attributes, key);
		const value = definition ? checked(name, key, given, definition) : given;
		if (value === undefined) delete attributes[key];
		else setOwn(attributes, key, value);
		if (definition && isInMarkup(definition)) sourced.push([key, definition]);
		else if (given === undefined) delete comment[key];
		else setOwn(comment, key, value);
	}
	const innerContent = editAroundSlots(block.innerContent, (saved, slot) => {
		const html = sourced.reduce((html, [key, it]) => writeSourced(html, slot, name, key, attributes[key], it), saved);
		return type ? mirrorInHtml(html, before, attributes, type) : html;
	});
	const isCommentChanged = block.saved && changedKeys(block.saved.attributes, comment).length > 0;
	const saved =
		block.saved && isCommentChanged ? { ...block.saved, attributes: comment, opener: undefined } : block.saved;
	const fields = { name, innerBlocks, innerContent, status, reason, saved, isAdded };
	return makeBlock(fields, { ...originOf(block), registry, read: () => cloneJson(attributes), isEdited: true });
}
