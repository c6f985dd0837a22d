/** Every piece of HTML that the engine writes goes through here, so that text cannot become markup. */

export type AttributeValue = string | number | boolean | null | undefined;
export type HtmlAttributes = Readonly<Record<string, AttributeValue>>;

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
export const VOID_TAGS: ReadonlySet<string> = new Set(
	'area base br col embed hr img input link meta source track wbr'.split(' '),
);

/** Plain text, for an element's content or a double-quoted attribute. */
export function escapeHtml(text: string): string {
	return /[&<>"]/.test(text) ? text.replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character) : text;
}

/** `true` gives a bare attribute, and `false`, `null`, `undefined` and an empty class or style give none. */
export function attributeToHtml(name: string, value: AttributeValue): string {
	if (value === undefined || value === null || value === false) return '';
	if (value === '' && (name === 'class' || name === 'style')) return '';
	return value === true ? ` ${name}` : ` ${name}="${escapeHtml(String(value))}"`;
}

export function attributesToHtml(attributes: HtmlAttributes): string {
	let html = '';
	for (const name of Object.keys(attributes)) html += attributeToHtml(name, attributes[name]);
	return html;
}

/** An element. A tag name that is no plain name, as a block attribute could hold, gives a `div`. */
export function element(tagName: string, attributes: HtmlAttributes = {}, innerHtml = ''): string {
	const tag = /^[a-z][a-z\d-]*$/i.test(tagName) ? tagName : 'div';
	const opening = `<${tag}${attributesToHtml(attributes)}>`;
	return VOID_TAGS.has(tag) ? opening : `${opening}${innerHtml}</${tag}>`;
}

/** Joins lists of class names, with each name once. */
export function mergeClasses(...lists: (string | false | null | undefined)[]): string {
	const names = new Set<string>();
	for (const list of lists) {
		if (list && /\s/.test(list)) for (const name of list.match(/\S+/g) ?? []) names.add(name);
		else if (list) names.add(list);
	}
	let merged = '';
	for (const name of names) merged += merged ? ` ${name}` : name;
	return merged;
}

/** Joins the class names that are set. */
export function classNames(...names: (string | false | null | undefined)[]): string {
	return names.filter(Boolean).join(' ');
}
