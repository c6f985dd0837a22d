import { z } from 'zod';
import type { AttributeDefinition } from '../../src/blocks/block-type.ts';
import { GutenbergError } from '../../src/errors/error.ts';
import { own } from '../../src/values/json.ts';
import { describeIssues } from '../options/issues.ts';

/** The controls that fit each kind of value. The first is the default. */
const CONTROLS = {
	text: ['text', 'textarea', 'color'],
	html: ['rich-text', 'textarea'],
	number: ['number', 'range'],
	boolean: ['toggle'],
	choice: ['select', 'radio'],
	data: ['json'],
	list: ['list'],
	lines: ['lines'],
} as const;

type Kind = keyof typeof CONTROLS;

const hints = z.object({
	label: z.string().optional(),
	help: z.string().optional(),
	control: z.union([z.literal(false), z.string()]).optional(),
	place: z.enum(['block', 'sidebar']).default('block'),
	min: z.number().optional(),
	max: z.number().optional(),
	step: z.number().positive().optional(),
	/** By the values of `enum`. */
	labels: z.record(z.string(), z.string()).default({}),
});

/** One attribute's field in the editor. */
export interface Control extends Pick<z.output<typeof hints>, 'help' | 'place' | 'min' | 'max' | 'step'> {
	key: string;
	label: string;
	control: (typeof CONTROLS)[Kind][number];
	isInteger?: boolean;
	choices?: { value: unknown; label: string }[];
	/** The fields of each item of a `list`. */
	fields?: Control[];
	/** The tag of each of the `lines`. */
	lineTag?: string;
}

const KINDS: Readonly<Record<string, Kind>> = {
	string: 'text',
	'rich-text': 'html',
	number: 'number',
	integer: 'number',
	boolean: 'boolean',
	array: 'data',
	object: 'data',
};

/**
 * Whether the plugin can put a new value into the markup, where the editor reads back only text and flags.
 * It checks no types in the items of a query.
 */
export function isWritable({ source, query = {}, type = 'string' }: AttributeDefinition, isInItem = false): boolean {
	if (source === 'query') return Object.values(query).every((inner) => isWritable(inner, true));
	const types = [type].flat();
	const isText = isInItem || types.includes('string') || types.includes('rich-text');
	if (source === 'attribute') return isText || types.includes('boolean');
	return isText && ['text', 'html', 'rich-text', 'tag'].includes(source ?? '');
}

/** The tags that an element can have and still be found, unless it can have any. */
function tagsOf(selector = ''): string[] | undefined {
	const tags = selector.split(',').map(
		(one) =>
			/^[a-z][\w-]*/i.exec(
				one
					.trim()
					.split(/[\s>+~]+/)
					.at(-1) ?? '',
			)?.[0],
	);
	return tags.every((tag) => tag !== undefined) ? [...new Set(tags)] : undefined;
}

function kindOf(
	definition: AttributeDefinition,
	choices: readonly unknown[] | undefined,
	isInItem: boolean,
): Kind | undefined {
	const { source, type, multiline } = definition;
	if (source && source !== 'meta' && !isWritable(definition, isInItem)) return undefined;
	if (source === 'query') return 'list';
	if (choices) return source === 'tag' && choices.length < 2 ? undefined : 'choice';
	if (source === 'html' || source === 'rich-text') return multiline ? 'lines' : 'html';
	const [first = typeof (definition.default ?? '')] = [type ?? []].flat().filter((it) => it !== 'null');
	return own(KINDS, first);
}

/** `startDate` and `start-date` give "Start date". */
export function labelFor(name: string): string {
	const words = name.replace(/(\p{Ll})(\p{Lu})/gu, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`);
	return words
		.replace(/[-_]+/g, ' ')
		.trim()
		.replace(/^./u, (letter) => letter.toUpperCase());
}

/**
 * An attribute's control, `false` where a hint turns it off, or nothing where its value cannot be edited.
 * `list` is the query that it is a field of.
 */
export function controlFor(
	key: string,
	definition: AttributeDefinition,
	block: string,
	list?: AttributeDefinition,
): Control | false | undefined {
	const place = `The attribute "${key}" of ${block}`;
	const parsed = hints.safeParse(definition);
	if (!parsed.success) {
		const [problem] = describeIssues(parsed.error.issues, definition, []);
		throw new GutenbergError(
			'invalid-block-definition',
			`${place} has a wrong setting for the editor: ${problem}`,
			'Correct it in the definition. docs/guides/block-component.md in the package lists those settings.',
		);
	}
	const { control: given, label = labelFor(key), labels, ...rest } = parsed.data;
	if (given === false) return false;
	const { source, selector = list?.selector, query = {}, multiline: lineTag } = definition;
	const values = definition.enum ?? (source === 'tag' ? tagsOf(selector) : undefined);
	const kind = kindOf(definition, values, list !== undefined);
	const fitting: readonly Control['control'][] = kind ? CONTROLS[kind] : [];
	const control = given === undefined ? fitting[0] : fitting.find((it) => it === given.replace('colour', 'color'));
	if (given !== undefined && !control) {
		throw new GutenbergError(
			'invalid-block-definition',
			`${place} cannot have the control "${given}".`,
			kind
				? `Its type takes ${fitting.join(', ')}. A select or a radio needs \`enum\`.`
				: 'Remove `control`: a value with this source and type is kept, but cannot be edited.',
		);
	}
	const choices = values?.map((value) => ({ value, label: own(labels, String(value)) ?? String(value) }));
	const isInteger = [definition.type].flat().includes('integer') || undefined;
	const fields = Object.entries(query).flatMap(([name, inner]) => controlFor(name, inner, block, definition) || []);
	return control && { key, label, control, ...rest, isInteger, choices, lineTag, ...(kind === 'list' && { fields }) };
}
