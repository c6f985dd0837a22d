import { GutenbergError, messageOf } from '../errors/error.ts';
import { compileSelector } from '../html/select.ts';
import { isObject, own } from '../values/json.ts';
import { TYPE_TESTS } from './attributes/conform.ts';
import type { BlockType } from './block-type.ts';
import type { BlockDefinition } from './define-block.ts';

export const BLOCK_NAME = /^[a-z][a-z\d_-]*\/[a-z][a-z\d_-]*$/;

const SOURCES = 'attribute text html rich-text query tag raw meta children node property'.split(' ');
/** These sources need a field of their own name. */
const SOURCES_WITH_FIELD = ['attribute', 'query', 'meta', 'property'];

function checkSelector(selector: unknown, place: string): void {
	if (selector === undefined) return;
	try {
		if (typeof selector !== 'string') throw new Error('it is not a string');
		compileSelector(selector);
	} catch (error) {
		throw new GutenbergError(
			'invalid-block-definition',
			`${place} has the selector ${JSON.stringify(selector)}, which cannot be read: ${messageOf(error)}.`,
			"Use a CSS selector, such as 'figure > a'.",
		);
	}
}

/** Throws if no block could be read by these attributes. `owner` names them in the error. */
export function checkAttributes(attributes: unknown, owner: string): void {
	// PHP writes an empty object as an empty list.
	if (attributes === undefined || (Array.isArray(attributes) && attributes.length === 0)) return;
	const example = "such as { start: { type: 'number' } }";
	if (!isObject(attributes)) {
		throw new GutenbergError(
			'invalid-block-definition',
			`The attributes of ${owner} are not an object.`,
			`Give them by name, ${example}.`,
		);
	}
	for (const [key, definition] of Object.entries(attributes)) {
		const place = `The attribute "${key}" of ${owner}`;
		if (!isObject(definition))
			throw new GutenbergError('invalid-block-definition', `${place} is not an object.`, `Describe it, ${example}.`);
		const { source, selector, query } = definition;
		if (source !== undefined && !SOURCES.includes(source as string)) {
			throw new GutenbergError(
				'invalid-block-definition',
				`${place} has the unknown source "${source}".`,
				`Use one of ${SOURCES.join(', ')}.`,
			);
		}
		if (SOURCES_WITH_FIELD.includes(source as string) && !definition[source as string]) {
			throw new GutenbergError(
				'invalid-block-definition',
				`${place} does not say which ${source} to read.`,
				`Add the field "${source}" to it.`,
			);
		}
		checkSelector(selector, place);
		if (source === 'query') checkAttributes(query, `the query "${key}" of ${owner}`);
	}
}

/** The editor takes any type that it does not know, so this is asked only of definitions that the user typed. */
function checkTypes(attributes: BlockDefinition['attributes'], owner: string): void {
	for (const [key, { type = [] }] of Object.entries(attributes ?? {})) {
		const unknown = [type].flat().find((one) => !TYPE_TESTS.has(one));
		if (unknown === undefined) continue;
		throw new GutenbergError(
			'invalid-block-definition',
			`The attribute "${key}" of ${owner} has the unknown type "${unknown}".`,
			`Use one of ${[...TYPE_TESTS.keys()].join(', ')}.`,
		);
	}
}

function checkName(name: unknown, place: string): void {
	if (typeof name === 'string' && BLOCK_NAME.test(name)) return;
	throw new GutenbergError(
		'invalid-block-definition',
		`${place} is ${JSON.stringify(name) ?? 'missing'}, which is not a block's name.`,
		"A name has a namespace and is in lower case, such as 'acme/counter' or 'core/paragraph'.",
	);
}

/** Throws on the first fault in what a block.json holds. */
export function checkBlockJson({ name, attributes }: BlockDefinition, owner: string): void {
	checkName(name, `The name of ${owner}`);
	checkAttributes(attributes, owner);
}

/** Throws unless `plainText` names attributes that hold a string. It takes the whole type, since core's are not in the user's definition. */
export function checkPlainText({ name, plainText, attributes, isOpen }: BlockType): void {
	if (plainText === undefined) return;
	const isString = (key: string): boolean =>
		[own(attributes, key)?.type ?? 'string'].flat().some((type) => type === 'string' || type === 'rich-text');
	const fits = (key: string): boolean => (isOpen || Object.hasOwn(attributes, key)) && isString(key);
	if (Array.isArray(plainText) && plainText.every(fits)) return;
	const strings = Object.keys(attributes).filter(isString);
	throw new GutenbergError(
		'invalid-block-definition',
		`"plainText" of ${name} is ${JSON.stringify(plainText)}, which is not a list of its attributes that hold a string.`,
		`List any of ${strings.join(', ')}, as in plainText: ['${strings[0]}'].`,
	);
}

/** Throws on the first fault in a definition of the user's. */
export function checkDefinition(definition: BlockDefinition): void {
	const { name, attributes, deprecated = [], expects, component, client, server } = definition;
	checkName(name, 'The name of a block definition');
	checkAttributes(attributes, name);
	checkTypes(attributes, name);
	checkSelector(expects, `The field "expects" of ${name}`);
	if (!component && (client || server)) {
		throw new GutenbergError(
			'invalid-block-definition',
			`The block ${name} has "${client ? 'client' : 'server'}", but no component.`,
			"Add the component's path to the same definition, such as component: './src/blocks/Counter.tsx'.",
		);
	}
	if (!Array.isArray(deprecated) || !deprecated.every(isObject)) {
		throw new GutenbergError(
			'invalid-block-definition',
			`"deprecated" of ${name} is not a list of objects.`,
			'List the old shapes, newest first.',
		);
	}
	for (const [index, entry] of deprecated.entries()) {
		const owner = `deprecated[${index}] of ${name}`;
		if (!entry.isEligible && !entry.selector && !entry.name) {
			throw new GutenbergError(
				'invalid-block-definition',
				`${owner} has neither isEligible nor a selector, so nothing says which blocks it is for.`,
				'WordPress runs the old save function to tell, which cannot be done here. Add isEligible(attributes), or a selector that only the old markup matches.',
			);
		}
		const notCallable = ['isEligible', 'migrate'].find((key) => key in entry && typeof entry[key] !== 'function');
		if (notCallable) {
			throw new GutenbergError(
				'invalid-block-definition',
				`"${notCallable}" in ${owner} is not a function.`,
				'Give a function of the attributes.',
			);
		}
		if (entry.name !== undefined) checkName(String(entry.name).replace(/\*$/, 'x'), `"name" in ${owner}`);
		if (entry.to !== undefined) checkName(entry.to, `"to" in ${owner}`);
		checkSelector(entry.selector, owner);
		checkAttributes(entry.attributes, owner);
	}
}
