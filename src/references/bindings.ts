import { fits } from '../blocks/attributes/conform.ts';
import { type AnyBlock, type Attributes, type BlockContext, copyBlock } from '../blocks/block.ts';
import type { AttributeDefinition, BlockType } from '../blocks/block-type.ts';
import { writeAttribute } from '../blocks/write-attribute.ts';
import { asObject, isObject, own, valueAt } from '../values/json.ts';
import { addedSource, BUILT_IN_SOURCES } from './binding-sources.ts';
import { entryOf } from './context.ts';
import type { BindingInput } from './options.ts';
import type { ReferencePage } from './page.ts';

const OVERRIDES = 'core/pattern-overrides';

/** The bindings of the bindable attributes, with `__default` expanded. Any attribute of a plugin's block is bindable. */
function usableBindings(saved: Attributes, type: BlockType): [attribute: string, binding: unknown][] {
	const bindable = type.name.startsWith('core/') ? (type.core?.bindable ?? []) : Object.keys(type.attributes);
	const fallback = valueAt(saved, '__default', 'source') === OVERRIDES ? { source: OVERRIDES } : undefined;
	return bindable.flatMap((attribute) => {
		const binding = own(saved, attribute) ?? fallback;
		return binding ? [[attribute, binding]] : [];
	});
}

/** The value in the attribute's type, if it can have it. Meta keeps numbers as text. */
function convert(value: unknown, definition: AttributeDefinition): unknown {
	if (value === null || value === undefined) return undefined;
	const isNumeric = typeof value === 'string' && /^-?\d+(?:\.\d+)?$/.test(value);
	const forms = [value, ...(typeof value === 'number' ? [String(value)] : []), ...(isNumeric ? [Number(value)] : [])];
	return forms.find((form) => fits(form, definition));
}

function readSource(source: string, input: BindingInput, isHtml: boolean, page: ReferencePage): unknown {
	const added = addedSource(source, page.options);
	if (added) return page.answers.read(source, added, input);
	const builtIn = BUILT_IN_SOURCES.get(source);
	if (builtIn) return builtIn(input, isHtml, page.registry.get(input.block.name));
	const { args, attribute, entry } = input;
	const ofTheme = page.theme.binding(source, { args, attribute, postId: entry?.id, postType: entry?.type });
	if (ofTheme) return ofTheme.value;
	page.report({
		code: 'unknown-binding-source',
		subject: source,
		message: `The binding source ${source} is not known, so blocks that are bound to it show what they saved.`,
		hint: `Add it to the \`bindings\` option: { '${source}': ({ args, entry }) => value }.`,
	});
	return undefined;
}

/** The block with the values of its bindings in its attributes and its markup. */
export function bindBlock(block: AnyBlock, context: BlockContext, page: ReferencePage): AnyBlock {
	const { saved } = block;
	if (!saved || (saved.attributes.metadata === undefined && block.status !== 'migrated')) return block;
	const savedBindings = valueAt(saved.attributes.metadata, 'bindings');
	const isMigrated = block.status === 'migrated' && page.registry.get(block.name)?.core?.isBoundByMigration;
	const bindings = isMigrated ? valueAt(block.attributes.metadata, 'bindings') : savedBindings;
	const type = isObject(bindings) ? page.registry.get(block.name) : undefined;
	if (!type) return block;

	const usable = usableBindings(asObject(bindings), type);
	const values: Attributes = {};
	let bound = block;
	for (const [attribute, binding] of usable) {
		const { source, args } = asObject(binding);
		const definition = own(type.attributes, attribute);
		if (typeof source !== 'string' || !definition) continue;
		const isHtml = definition.source === 'rich-text' || definition.source === 'html';
		const input = { args: asObject(args), block, attribute, context, entry: entryOf(context, page), site: page.site };
		let value = convert(readSource(source, input, isHtml, page), definition);
		if (value === undefined) continue;
		// WordPress filters bound rich text whoever wrote it.
		if (isHtml) value = page.sanitize(String(value), '');
		values[attribute] = value;
		bound = writeAttribute(bound, attribute, value, type);
	}
	if (!savedBindings) return copyBlock(bound, { saved });
	// Renderers read the saved comment, where WordPress too puts the values.
	const metadata = { ...asObject(saved.attributes.metadata), bindings: Object.fromEntries(usable) };
	return copyBlock(bound, { saved: { ...saved, attributes: { ...saved.attributes, ...values, metadata } } });
}
