import { isPair, isScalar, parseDocument, visit } from 'yaml';
import { z } from 'zod';
import { GutenbergError, messageOf } from '../../src/errors/error.ts';
import { isObject } from '../../src/values/json.ts';
import { isRealDate, toIsoDate } from './dates.ts';

/** In characters. The YAML parser is not linear in a mapping's size. */
const MAX_FRONT_MATTER = 64 * 1024;

const text = z.string('Expected text');
const names = z.union([text.transform((name) => [name]), z.array(text)], 'Expected a name or a list of names');
const date = z
	.string()
	.transform(toIsoDate)
	.refine(isRealDate, 'Expected a date such as 2024-03-01 or 2024-03-01 09:30');
const unquoted = (value: unknown): unknown =>
	typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
const id = z.preprocess(unquoted, z.number().int().positive());

const schema = z
	.object({
		id,
		type: text,
		status: text,
		draft: z.boolean(),
		private: z.boolean(),
		published: z.boolean(),
		password: text,
		title: text,
		slug: text,
		path: z.string().regex(/^\/[^?#]*$/, 'Expected a path that starts with a slash'),
		excerpt: text,
		date,
		modified: date,
		author: text,
		parent: id,
		menuOrder: z.preprocess(unquoted, z.number().int()),
		sticky: z.boolean(),
		categories: names,
		tags: names,
		terms: z.record(z.string(), names),
		image: z.string(),
		imageAlt: text,
		oldSlugs: names,
		meta: z.record(z.string(), z.unknown()),
	})
	.partial();

/** To take `Draft: true` for meta would publish a draft. */
const FIELDS = new Map(Object.keys(schema.shape).map((name) => [name.toLowerCase(), name]));

/** The fields that hold numbers. Any other of ours holds text or flags. */
const WITH_NUMBERS = new Set(['id', 'parent', 'menuOrder', 'meta']);

/** Text that looks like a number stays as it was typed, since `1.10` is another title than `1.1`. */
function parseYaml(yaml: string): unknown {
	// Text that was copied from a web page has no-break spaces, which YAML takes for part of a key.
	const spaced = yaml.replace(/^([ \t]*[\w-]+:)\u00a0/gm, '$1 ');
	const document = parseDocument(spaced, { logLevel: 'error' });
	if (document.errors[0]) throw document.errors[0];
	visit(document, {
		Scalar(_, scalar, path) {
			const key = path.find(isPair)?.key;
			const field = isScalar(key) ? FIELDS.get(String(key.value).toLowerCase()) : undefined;
			if (field && !WITH_NUMBERS.has(field) && typeof scalar.value === 'number') scalar.value = scalar.source;
		},
	});
	return document.toJS();
}

export type FrontMatter = z.output<typeof schema>;

/** Splits a file into its fields and its markup. Fields that are not ours become meta. */
export function readFrontMatter(source: string, file: string): { fields: FrontMatter; content: string } {
	const fault = (detail: string, hint: string): GutenbergError =>
		new GutenbergError('invalid-file', `The front matter of ${file} ${detail}.`, hint);
	const opening = /^\s*---[ \t]*(?=\n)/.exec(source)?.[0].length;
	if (opening === undefined) return { fields: {}, content: source };
	const closing = /\n---[ \t]*(?:\n|$)/.exec(source.slice(opening));
	if (!closing) throw fault('is not closed', 'End it with a line of three hyphens.');
	if (closing.index > MAX_FRONT_MATTER) throw fault('is longer than 64 KB', 'Move long text into the content.');

	let data: unknown;
	try {
		// A trip through JSON refuses an alias that holds itself.
		data = JSON.parse(JSON.stringify(parseYaml(source.slice(opening, opening + closing.index)) ?? {}));
	} catch (error) {
		throw fault(
			`is not valid YAML: ${messageOf(error).split('\n')[0]?.replace(/:$/, '')}`,
			'Put quotes round a value that has a colon in it.',
		);
	}
	if (!isObject(data)) throw fault('is not a set of fields', 'Write each as `name: value`.');
	const given = Object.entries(data)
		.filter(([, value]) => value !== null)
		.map(([key, value]) => [FIELDS.get(key.toLowerCase()) ?? key, value] as const);
	const result = schema.safeParse(Object.fromEntries(given));
	if (!result.success) {
		const [issue] = result.error.issues;
		throw fault(`has a wrong \`${issue?.path.join('.')}\`: ${issue?.message}`, 'Correct the field or remove it.');
	}
	const others = given.filter(([key]) => !Object.hasOwn(schema.shape, key));
	return {
		fields: { ...result.data, meta: { ...Object.fromEntries(others), ...result.data.meta } },
		content: source.slice(opening + closing.index + closing[0].length),
	};
}
