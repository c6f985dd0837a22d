import type { Element, ElementContent } from 'hast';
import { filterImports, withoutScript, withoutTags } from '../../css/sanitize.ts';
import { build, stringOf } from '../../html/nodes.ts';
import type { OnRemoval } from './removal.ts';
import { isScriptUrl, schemeOf, webUrl } from './urls.ts';

export interface Policy {
	isTrustedUrl(url: string): boolean;
	/** Whether a URL is on the WordPress site, whose links move to the new one. */
	isOwnUrl(url: string): boolean;
	onRemoval: OnRemoval;
}

/**
 * `keep` goes on to the attributes and children, `done` keeps the element as the rule left it,
 * and nodes take its place.
 */
type Verdict = 'keep' | 'done' | ElementContent[];
type Rule = (element: Element, policy: Policy) => Verdict;

function codeOf({ children }: Element): string {
	return children.map((child) => (child.type === 'text' ? child.value : '')).join('');
}

function setCode(element: Element, code: string): void {
	element.children = code ? [{ type: 'text', value: code }] : [];
}

function remove(element: Element, { onRemoval }: Policy, url = ''): ElementContent[] {
	const host = webUrl(url)?.hostname;
	onRemoval({ kind: 'active', what: `<${element.tagName}>${host ? ` from ${host}` : ''}`, host });
	return [];
}

function only(element: Element, names: string[], { onRemoval }: Policy): 'done' {
	for (const name in element.properties) {
		if (names.includes(name)) continue;
		delete element.properties[name];
		const kind = name.startsWith('on') ? 'handler' : 'unknown';
		onRemoval({ kind, what: `the ${name.toLowerCase().slice(0, 40)} attribute of <${element.tagName}>` });
	}
	return 'done';
}

/** A link stands in for what a page may not load, so that a reader can still reach it. */
function linkInstead(element: Element, policy: Policy, url: string): ElementContent[] {
	remove(element, policy, url);
	const href = webUrl(url)?.href;
	return href ? [build('a', { href }, stringOf(element, 'title') || href)] : [];
}

function isLoadable(url: string, policy: Policy): boolean {
	const scheme = schemeOf(url);
	if (scheme === '' || scheme === 'https' || url === 'about:blank') return true;
	return scheme === 'http' && (policy.isTrustedUrl(url) || policy.isOwnUrl(url));
}

function structuredData(element: Element): string | undefined {
	if (stringOf(element, 'type').trim().toLowerCase() !== 'application/ld+json') return undefined;
	try {
		return JSON.stringify(JSON.parse(codeOf(element))).replaceAll('<', '\\u003c');
	} catch {
		return undefined;
	}
}

const SCRIPT_PROPERTIES = 'src type async defer id className charSet crossOrigin integrity referrerPolicy'.split(' ');

const script: Rule = (element, policy) => {
	const data = structuredData(element);
	if (data !== undefined) {
		setCode(element, data);
		return only(element, ['type', 'id', 'className'], policy);
	}
	const src = stringOf(element, 'src');
	if (src && policy.isTrustedUrl(src)) {
		// Inside an SVG, `src` means nothing and the text would run.
		setCode(element, '');
		const settings = Object.keys(element.properties).filter((name) => /^data\w+$/.test(name));
		return only(element, [...SCRIPT_PROPERTIES, ...settings], policy);
	}
	const host = webUrl(src)?.hostname;
	const what = src ? `a script from ${host ?? 'the site itself'}` : 'an inline script';
	policy.onRemoval({ kind: 'script', what, host });
	return [];
};

const hexOf = (letter: string): string => letter.charCodeAt(0).toString(16);
const spellingsOf = (letter: string): string =>
	String.raw`(?:\\?${letter}|\\0{0,4}(?:${hexOf(letter)}|${hexOf(letter.toUpperCase())})(?:\r\n|\s)?)`;
/** `@import` as CSS lets it be spelled: each letter in either case, after a backslash, or as an escaped code point. */
const ANY_IMPORT = new RegExp(`@${[...'import'].map(spellingsOf).join('')}`, 'gi');

function mayImport(url: string, policy: Policy): boolean {
	// An escape can spell any host, and a `data:` sheet can import from any.
	const isDisguised = url.includes('\\') || schemeOf(url) === 'data';
	const host = isDisguised ? undefined : webUrl(url)?.hostname;
	if (host ? policy.isTrustedUrl(url) : !isDisguised) return true;
	policy.onRemoval({ kind: 'active', what: `an @import from ${host ?? 'a data: or escaped URL'}`, host });
	return false;
}

function safeCss(saved: string, policy: Policy): string {
	const css = withoutScript(saved);
	if (css !== saved) policy.onRemoval({ kind: 'script', what: 'a script in <style>' });
	const plain = css.replace(ANY_IMPORT, (keyword) => (keyword.includes('\\') ? '@import' : keyword));
	return withoutTags(filterImports(plain, (url) => mayImport(url, policy)));
}

const style: Rule = (element, policy) => {
	const saved = codeOf(element);
	const css = safeCss(saved, policy);
	// The text around a removal can join into something unsafe, as in `@im<!--port`. Such a sheet goes whole.
	setCode(element, css === saved || safeCss(css, policy) === css ? css : '');
	return 'keep';
};

const iframe: Rule = (element, policy) => {
	const src = stringOf(element, 'src');
	// No browser shows what is inside.
	element.children = [];
	if (isLoadable(src, policy)) return 'keep';
	return isScriptUrl(src) || !webUrl(src) ? remove(element, policy) : linkInstead(element, policy, src);
};

/** The file block shows a PDF this way. Anything else needed a plug-in, or is a page. */
function plugin(property: 'data' | 'src'): Rule {
	return (element, policy) => {
		const url = stringOf(element, property);
		const type = stringOf(element, 'type').toLowerCase();
		const isPdf = type ? type === 'application/pdf' : /\.pdf(\?|#|$)/i.test(url);
		if (url && (policy.isTrustedUrl(url) || (isPdf && isLoadable(url, policy)))) return 'keep';
		return [...linkInstead(element, policy, url), ...element.children];
	};
}

/** An animation can set a link's target, or a handler, to anything. */
const animation: Rule = (element, policy) => {
	const target = String(element.properties.attributeName ?? element.properties.attributename);
	return /href|^\s*on/i.test(target) ? remove(element, policy) : 'keep';
};

const link: Rule = (element, policy) => {
	const href = stringOf(element, 'href');
	if (element.properties.itemProp && !element.properties.rel && !isScriptUrl(href)) {
		return only(element, ['itemProp', 'href'], policy);
	}
	if (!policy.isTrustedUrl(href)) return remove(element, policy, href);
	return only(element, ['href', 'rel', 'as', 'type', 'media', 'id', 'crossOrigin', 'integrity'], policy);
};

/** Microdata stays. Any other `<meta>` speaks for the whole page, and can redirect it. */
const meta: Rule = (element, policy) =>
	element.properties.itemProp ? only(element, ['itemProp', 'content'], policy) : remove(element, policy);

/** What no browser shows. */
const unseen: Rule = (element, { onRemoval }) => {
	onRemoval({ kind: 'unknown', what: `<${element.tagName}>` });
	return [];
};

/** The elements that need more than a list of names. A rule holds in SVG and MathML too. */
export const RULES: ReadonlyMap<string, Rule> = new Map<string, Rule>([
	['script', script],
	['style', style],
	['iframe', iframe],
	['object', plugin('data')],
	['embed', plugin('src')],
	['animate', animation],
	['set', animation],
	['link', link],
	['meta', meta],
	['base', (element, policy) => remove(element, policy)],
	['noembed', unseen],
	['noframes', unseen],
	['xmp', (element) => [{ ...element, tagName: 'pre' }]],
]);
