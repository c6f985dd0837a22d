import { z } from 'zod';
import type { AttributeDefinition } from '../../src/blocks/block-type.ts';
import { own } from '../../src/blocks/json.ts';
import { GutenbergError } from '../../src/report/error.ts';
import { describeIssues } from '../option-issues.ts';

/** The controls that fit each kind of value. The first is the default. */
const CONTROLS = {
	text: ['text', 'textarea', 'color'],
	html: ['rich-text', 'textarea'],
	number: ['number', 'range'],
	boolean: ['toggle'],
	choice: ['select', 'radio'],
	data: ['json'],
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

/** Whether the plugin can put a new value into the markup, where the editor reads back only text and flags. */
export function isWritable({ source, multiline, type = 'string' }: AttributeDefinition): boolean {
	const types = [type].flat();
	if (source === 'attribute') return types.includes('string') || types.includes('boolean');
	const isText = types.includes('string') || types.includes('rich-text');
	return isText && !multiline && ['text', 'html', 'rich-text'].includes(source ?? '');
}

function kindOf(definition: AttributeDefinition): Kind | undefined {
	const { source, type, enum: choices } = definition;
	if (source && source !== 'meta' && !isWritable(definition)) return undefined;
	if (choices) return 'choice';
	if (source === 'html' || source === 'rich-text') return 'html';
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

/** An attribute's control, `false` where a hint turns it off, or nothing where its value cannot be edited. */
export function controlFor(key: string, definition: AttributeDefinition, block: string): Control | false | undefined {
	const place = `The attribute "${key}" of ${block}`;
	const parsed = hints.safeParse(definition);
	if (!parsed.success) {
		const [problem] = describeIssues(parsed.error.issues, definition, []);
		throw new GutenbergError(
			`${place} has a wrong hint: ${problem}`,
			'docs/command.md in the package lists the hints.',
		);
	}
	const { control: given, label = labelFor(key), labels, ...rest } = parsed.data;
	if (given === false) return false;
	const kind = kindOf(definition);
	const fitting: readonly Control['control'][] = kind ? CONTROLS[kind] : [];
	const control = given === undefined ? fitting[0] : fitting.find((it) => it === given.replace('colour', 'color'));
	if (given !== undefined && !control) {
		throw new GutenbergError(
			`${place} cannot have the control "${given}".`,
			kind
				? `Its type takes ${fitting.join(', ')}. A select or a radio needs \`enum\`.`
				: 'Remove the hint: a value with this source and type is kept, but cannot be edited.',
		);
	}
	const choices = definition.enum?.map((value) => ({ value, label: own(labels, String(value)) ?? String(value) }));
	const isInteger = [definition.type].flat().includes('integer') || undefined;
	return control && { key, label, control, ...rest, isInteger, choices };
}
