import { z } from 'zod';
import { withSupportAttributes } from '../../src/blocks/attributes/from-supports.ts';
import type { AttributeDefinition, BlockType, Registry } from '../../src/blocks/block-type.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { parseMarkupElement } from '../../src/html/html-element.ts';
import { own } from '../../src/values/json.ts';
import { describeIssues } from '../options/issues.ts';
import type { Options } from '../options/schema.ts';
import { type Control, controlFor, labelFor } from './controls.ts';
import { hasPlaceFor, skeletonOf } from './skeleton.ts';

/** The fields of block.json that mean something with no script, style or PHP file of the block's own. */
const FIELDS = [
	...['description', 'icon', 'keywords', 'parent', 'ancestor', 'allowedBlocks', 'styles', 'variations', 'example'],
	...['usesContext', 'providesContext'],
];
const ATTRIBUTE_FIELDS = [
	'type',
	'enum',
	'default',
	'source',
	'selector',
	'attribute',
	'property',
	'meta',
	'multiline',
];

/** WordPress takes no underscore. */
const EDITOR_NAME = /^[a-z][a-z\d-]*\/[a-z][a-z\d-]*$/;

const innerBlocksHint = z.object({
	innerBlocks: z
		.union([
			z.boolean(),
			z.strictObject({
				template: z.array(z.json()).optional(),
				templateLock: z.union([z.literal(false), z.enum(['all', 'insert', 'contentOnly'])]).optional(),
				orientation: z.enum(['horizontal', 'vertical']).optional(),
			}),
		])
		.optional(),
});

/** A block as the plugin's scripts read it. */
export interface EditorBlock {
	name: string;
	/** For `registerBlockType`. */
	settings: Record<string, unknown>;
	controls: Control[];
	/** The attributes that are kept as they are saved, since no control can write them. */
	readOnly: string[];
	/** For `useInnerBlocksProps`, if the block takes inner blocks. */
	innerBlocks?: object;
	skeleton: string;
	/** The attributes that only its old shapes have. */
	oldKeys: string[];
}

type Type = BlockType & Record<string, unknown>;

function picked(record: Record<string, unknown>, fields: readonly string[]): Record<string, unknown> {
	return Object.fromEntries(fields.flatMap((field) => (record[field] === undefined ? [] : [[field, record[field]]])));
}

/** Rich text is given as HTML strings, which every version of the editor takes. */
function forEditor(definition: AttributeDefinition): Record<string, unknown> {
	const { type, source, query } = definition;
	const inner = query && Object.entries(query).map(([key, it]) => [key, forEditor(it)]);
	return {
		...picked(definition, [...ATTRIBUTE_FIELDS, 'role']),
		...(type === 'rich-text' && { type: 'string' }),
		...(source === 'rich-text' && { source: 'html' }),
		...(inner && { query: Object.fromEntries(inner) }),
	};
}

function innerBlocksOf(type: Type, registry: Registry): object | undefined {
	const parsed = innerBlocksHint.safeParse(type);
	if (!parsed.success) {
		throw new GutenbergError(
			'invalid-block-definition',
			`The block ${type.name} has a wrong setting for the editor: ${describeIssues(parsed.error.issues, type, [])[0]}`,
			'Write `innerBlocks: true`, or give its `template`, `templateLock` or `orientation`.',
		);
	}
	const isParent = Boolean(type.allowedBlocks) || registry.all().some(({ parent }) => parent?.includes(type.name));
	const hint = parsed.data.innerBlocks ?? isParent;
	return hint === true ? {} : hint || undefined;
}

function toEditorBlock(type: Type, registry: Registry): EditorBlock {
	const { name, supports } = type;
	if (!EDITOR_NAME.test(name)) {
		throw new GutenbergError(
			'invalid-block-definition',
			`WordPress does not take the block name ${name}.`,
			'Use only letters, digits and hyphens.',
		);
	}
	// The editor has its own controls for what supports add.
	const added = withSupportAttributes({}, supports);
	const declared = Object.entries(type.attributes).filter(
		([key, it]) => JSON.stringify(it) !== JSON.stringify(own(added, key)),
	);
	const skeleton = skeletonOf(type);
	const controls = declared
		.filter(([key, { type }]) => !own(added, key) || own(added, key)?.type !== type)
		.map(([key, it]) => {
			const control = controlFor(key, it, name);
			return { key, control: control && (hasPlaceFor(it, parseMarkupElement(skeleton)) ? control : undefined) };
		});
	const oldKeys = (type.deprecated ?? []).flatMap(({ attributes = {} }) => Object.keys(attributes));
	return {
		name,
		settings: {
			apiVersion: 3,
			title: type.title || labelFor(name.slice(name.indexOf('/') + 1)),
			category: type.category ?? 'widgets',
			...picked(type, FIELDS),
			attributes: Object.fromEntries(declared.map(([key, it]) => [key, forEditor(it)])),
			// Editing it as HTML would lose the places of its inner blocks.
			supports: { ...supports, html: false },
		},
		controls: controls.flatMap(({ control }) => control || []),
		readOnly: controls.flatMap(({ key, control }) => (control === undefined ? key : [])),
		innerBlocks: innerBlocksOf(type, registry),
		skeleton,
		oldKeys: [...new Set(oldKeys)].filter((key) => !own(type.attributes, key)),
	};
}

/** The blocks that the user defined, less core's and those of extensions' plugins, which WordPress has already. */
export function editorBlocks(
	{ blocks, extensions }: Pick<Options, 'blocks' | 'extensions'>,
	registry: Registry,
): EditorBlock[] {
	const names = new Set(blocks.flatMap((block) => (typeof block === 'string' ? [] : block.name)));
	const taken = ['core', ...extensions.map(({ namespace }) => namespace)];
	const types = [...names].flatMap((name) => (taken.includes(name.split('/')[0]) ? [] : (registry.get(name) ?? [])));
	return types.filter(({ extension }) => !extension).map((type) => toEditorBlock(type as Type, registry));
}
