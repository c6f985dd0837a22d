/** Reads the form-tags in a form's template, such as `[select* berth include_blank "Small" "Large"]`. */
import { wordSet } from '../../values/collections.ts';

export interface FormTag {
	/** Without its asterisk. */
	type: string;
	isRequired: boolean;
	name: string;
	options: string[];
	/** Each up to its pipe. What follows that is a recipient, or a quiz's answer. */
	values: string[];
	/** What it encloses. */
	content: string;
}

export interface FormTemplate {
	/** HTML, and the tags in it. */
	parts: (string | FormTag)[];
	/** The types of the tags that are left out, since they are an add-on's or are not well-formed. */
	leftOut: string[];
}

const MAY_BE_REQUIRED = wordSet('text email url tel textarea number range date select checkbox file');
const NAMED = wordSet(`${[...MAY_BE_REQUIRED].join(' ')} radio acceptance hidden quiz count reflection output`);
const UNNAMED = wordSet('submit response');
/** Those of captchas and of common add-ons, which would pass for prose. */
const OTHER_TYPES = wordSet('turnstile recaptcha hcaptcha captchac captchar stripe honeypot multistep previous');

const TAG = /(\[?)\[([a-z][\w-]*\*?)(?:\s([^\]]*))?\](?:([^[]*)\[\/\2\])?(\]?)|\[\/[a-z][\w-]*\]/g;
const VALUE = /"([^"]*)"|'([^']*)'/g;
const OPTIONS = /^[-+*=\w:.!?#$&@/|%\s]*$/;
const NAME = /^[a-z][\w:.-]*$/i;

function readTag(written: string, text: string, content: string): FormTag | undefined {
	const type = written.replace('*', '');
	const isRequired = type !== written;
	if (isRequired ? !MAY_BE_REQUIRED.has(type) : !NAMED.has(type) && !UNNAMED.has(type)) return undefined;
	const plain = text.replaceAll('\u200b', ' ').replace(/\s\/$/, '');
	const cut = plain.search(/["']|$/);
	const [first, rest] = [plain.slice(0, cut), plain.slice(cut)];
	if (!OPTIONS.test(first) || rest.replace(VALUE, '').trim()) return undefined;
	const options = first.split(/\s+/).filter(Boolean);
	const name = NAMED.has(type) ? (options.shift() ?? '') : '';
	if (NAMED.has(type) && !NAME.test(name)) return undefined;
	const values = Array.from(rest.matchAll(VALUE), ([, double, single]) =>
		(double ?? single ?? '').replace(/\|.*/s, '').trim(),
	);
	return { type, isRequired, name: name.replaceAll('.', '_'), options, values, content: content.trim() };
}

export function parseTemplate(template: string): FormTemplate {
	const parts: FormTemplate['parts'] = [];
	const leftOut = new Set<string>();
	/** Whether brackets that hold no tag of the plugin's hold another, and not prose. */
	const isTag = (type: string, text: string): boolean =>
		OTHER_TYPES.has(type) || template.includes(`[/${type}]`) || /[*_|"]|\w-\w|\w:\w/.test(`${type} ${text}`);
	let done = 0;
	for (const { 0: whole, 1: before, 2: type, 3: text = '', 4: content = '', 5: after, index } of template.matchAll(
		TAG,
	)) {
		const tag = type ? readTag(type, text, content) : undefined;
		if (type && !tag && !isTag(type, text)) continue;
		parts.push(template.slice(done, index));
		done = index + whole.length;
		// Doubled brackets show a tag instead of running it.
		if (before && after) parts.push(whole.slice(1, -1));
		else parts.push(before ?? '', tag ?? content, after ?? '');
		if (type && !tag && !(before && after)) leftOut.add(type);
	}
	return { parts: [...parts, template.slice(done)].filter((it) => it !== ''), leftOut: [...leftOut] };
}

export function hasOption({ options }: FormTag, name: string): boolean {
	return options.some((it) => `${it.toLowerCase()}:`.startsWith(`${name}:`));
}

/** The values of the options of this name that match a pattern: `wide` of `class:wide`. */
export function optionValues({ options }: FormTag, name: string, pattern = /./): string[] {
	const values = options.flatMap((it) => (it.toLowerCase().startsWith(`${name}:`) ? it.slice(name.length + 1) : []));
	return values.filter((it) => pattern.test(it));
}
