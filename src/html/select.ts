/**
 * Selectors. hast-util-select parses its selector and walks the whole tree on each call, and cannot look above an
 * element, as `:not(.a *)` must. So tags, classes, combinators and logic are compiled here, and it does the other tests.
 */
import { AttributeAction, isTraversal, parse, type Selector, SelectorType, stringify } from 'css-what';
import type { Nodes } from 'hast';
import { selectAll } from 'hast-util-select';
import { remembered, wordSet } from '../values/collections.ts';
import { own } from '../values/json.ts';
import type { HtmlElement } from './html-element.ts';

type Test = (element: HtmlElement) => boolean;

/** What hast-util-select lacks of CSS, and jQuery's additions. */
const ALIASES: Readonly<Record<string, string>> = {
	link: ':any-link',
	root: ':scope',
	parent: ':not(:empty)',
	header: 'h1,h2,h3,h4,h5,h6',
	button: 'button,input[type=button]',
	input: 'input,textarea,select,button',
	text: 'input:is([type=text],[type=""],:not([type]))',
	selected: 'option[selected],select:not([multiple],:has(>option[selected]))>option:first-of-type',
	...Object.fromEntries(['hover', 'active', 'visited'].map((state) => [state, ':not(*)'])),
	...Object.fromEntries('checkbox file password radio reset image submit'.split(' ').map((it) => [it, `[type=${it}]`])),
};
/** The attributes whose values HTML compares without regard to case. */
const CASELESS = wordSet(
	'accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir ' +
		'direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref ' +
		'noresize noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink',
);

function along(link: 'parent' | 'previous', isRepeated: boolean): (test: Test) => Test {
	return (test) => (element) => {
		for (let it = element[link]; it?.tag; it = isRepeated ? it[link] : undefined) if (test(it)) return true;
		return false;
	};
}

/** From the test of what stands left of a combinator, the test of what stands right of it. */
const COMBINATORS: Readonly<Record<string, (test: Test) => Test>> = {
	child: along('parent', false),
	descendant: along('parent', true),
	adjacent: along('previous', false),
	sibling: along('previous', true),
	parent: (test) => (element) => element.children.some(test),
};

/** Asks hast-util-select, once for each tree. */
function byLibrary(token: Selector): Test {
	const selector = stringify([[token]]);
	// It refuses what it does not know only when it meets an element.
	selectAll(selector, { type: 'root', children: [{ type: 'element', tagName: 'p', properties: {}, children: [] }] });
	const found = new WeakMap<Nodes, Set<Nodes>>();
	return ({ node, root }) => {
		if (!found.has(root.node)) found.set(root.node, new Set(selectAll(selector, root.node)));
		return found.get(root.node)?.has(node) ?? false;
	};
}

function compileHas(list: Selector[][]): Test {
	let anchor: HtmlElement | undefined;
	const relative = list.map((tokens) => (stringify([tokens.slice(0, 1)]) === ':scope' ? tokens.slice(1) : tokens));
	const isBeside = relative.some(([first]) => first?.type === 'adjacent' || first?.type === 'sibling');
	const anchored = relative.map((tokens): Selector[] =>
		tokens[0] && isTraversal(tokens[0]) ? tokens : [{ type: SelectorType.Descendant }, ...tokens],
	);
	const test = compileList(anchored, (element) => element === anchor);
	return (element) => {
		anchor = element;
		return ((isBeside && element.parent) || element).descendants.some(test);
	};
}

function compileToken(token: Selector): Test {
	if (token.type === 'universal') return () => true;
	if (token.type === 'tag') {
		const tag = token.name.toLowerCase();
		return (element) => element.tag === tag;
	}
	if (token.type === 'attribute') {
		const { action, value, ignoreCase } = token;
		const name = token.name.toLowerCase();
		if (action === 'exists') return (element) => element.attribute(name) !== undefined;
		if (name === 'class' && action === 'element' && ignoreCase !== true) return (it) => it.classes.includes(value);
		if (action !== 'not') return byLibrary({ ...token, name, ignoreCase: ignoreCase ?? (CASELESS.has(name) || null) });
		const isEqual = compileToken({ ...token, action: AttributeAction.Equals });
		return (element) => !isEqual(element) && (value !== '' || element.attribute(name) !== undefined);
	}
	if (token.type !== 'pseudo') return byLibrary(token);
	const { name, data } = token;
	if (Array.isArray(data)) {
		if (name === 'has') return compileHas(data);
		const test = compileList(data);
		return name === 'not' ? (element) => !test(element) : test;
	}
	if (name === 'contains') return ({ text }) => text.includes(data ?? '');
	if (name === 'icontains') return ({ text }) => text.toLowerCase().includes(data?.toLowerCase() ?? '');
	const alias = own(ALIASES, name);
	return alias ? compileSelector(alias) : byLibrary(token);
}

/** `anchor` tests what a leading combinator starts from. */
function compileList(list: Selector[][], anchor: Test = (element) => !element.parent?.tag): Test {
	const join = (left: Test | undefined, token: Selector): Test => {
		const combine = own(COMBINATORS, token.type);
		if (combine) return combine(left ?? anchor);
		const test = compileToken(token);
		return left ? (element) => test(element) && left(element) : test;
	};
	const tests = list.flatMap((tokens) => tokens.reduce<Test | undefined>(join, undefined) ?? []);
	return (tests.length === 1 && tests[0]) || ((element) => tests.some((test) => test(element)));
}

const compiled = new Map<string, Test>();

/** Throws for a selector that cannot be read. */
export function compileSelector(selector: string): Test {
	return compiled.get(selector) ?? remembered(compiled, selector, () => compileList(parse(selector)));
}
