import type { Element } from 'hast';
import { withoutScript } from '../../css/sanitize.ts';
import { isAllowedProperty, isCustomElement, isPlainProperty } from '../../html/allowed.ts';
import { attributeName } from '../../html/properties.ts';
import { wordSet } from '../../values/collections.ts';
import type { OnRemoval, Removal } from './removal.ts';
import { isScriptUrl } from './urls.ts';

/** The properties whose value a browser, or the script of a dropdown, may load or go to. */
const URL_PROPERTIES =
	wordSet(`href xLinkHref src action formAction data poster cite background longDesc lowSrc manifest
	codeBase icon xmlBase`);
const IMAGE_TAGS = new Set(['img', 'image', 'feImage', 'source', 'input']);
/** An element of these kinds, given a name, hides the property of `document` that has it. */
const NAMED_TAGS = new Set(['img', 'form', 'iframe', 'embed', 'object']);
const DOCUMENT_PROPERTY =
	/^(body|head|cookie|domain|forms|currentScript|(document|active)Element|(querySelector|getElement|create[A-Z]|(add|remove)EventL)\w*)$/;

function faultOf({ tagName }: Element, property: string, value: unknown): Removal['kind'] | undefined {
	// Our scripts send the forms that have these.
	if (property.startsWith('dataGutenbergForm')) return 'active';
	const isCustom = !isAllowedProperty(property);
	if (isCustom && !(isCustomElement(tagName) && isPlainProperty(property))) {
		if (/^(on|srcdoc$)/i.test(property)) return 'handler';
		return property === 'ping' ? 'active' : 'unknown';
	}
	if (typeof value !== 'string') return undefined;
	if (isCustom || URL_PROPERTIES.has(property) || (property === 'value' && tagName === 'option')) {
		const isImage = IMAGE_TAGS.has(tagName) ? property !== 'formAction' : property === 'poster';
		return isScriptUrl(value, isImage) ? 'url' : undefined;
	}
	return property === 'name' && NAMED_TAGS.has(tagName) && DOCUMENT_PROPERTY.test(value) ? 'active' : undefined;
}

export function sanitizeProperties(element: Element, onRemoval: OnRemoval): void {
	const { tagName, properties } = element;
	for (const property in properties) {
		const kind = faultOf(element, property, properties[property]);
		if (!kind) continue;
		delete properties[property];
		const attribute = `the ${attributeName(property).slice(0, 40)} attribute of <${tagName}>`;
		onRemoval({ kind, what: kind === 'url' ? `a script URL in ${attribute}` : attribute });
	}
	if (typeof properties.style !== 'string') return;
	const style = withoutScript(properties.style);
	if (style !== properties.style) onRemoval({ kind: 'script', what: `a script in the style of <${tagName}>` });
	properties.style = style;
}
