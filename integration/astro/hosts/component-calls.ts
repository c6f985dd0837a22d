/** Reads from a compiled module what it takes from this package, and which props it gives our components. */
import { asList, asObject, isObject, type JsonObject } from '../../../src/values/json.ts';

/** A prop's value if the code spells it out, else the name of the property that it is read from, if it is one. */
export type Prop = { value: unknown } | { property?: string };

export interface ComponentCall {
	/** As this package exports it. */
	name: string;
	/** There are none where they cannot be seen: they are spread, or the component is handed on. */
	props?: Map<string, Prop>;
}

/** Each node with its parent, but for imports, which use nothing. */
function* nodesOf(node: unknown, parent: JsonObject = {}): Generator<[node: JsonObject, parent: JsonObject]> {
	if (Array.isArray(node)) for (const item of node) yield* nodesOf(item, parent);
	if (!isObject(node) || node.type === 'ImportDeclaration') return;
	yield [node, parent];
	for (const child of Object.values(node)) if (typeof child === 'object') yield* nodesOf(child, node);
}

const nameOf = (node: unknown): string => String(asObject(node).name ?? asObject(node).value);

function literalOf(node: JsonObject): Prop | undefined {
	if (node.type === 'Literal') return { value: node.value };
	const [text, ...rest] = node.type === 'TemplateLiteral' ? asList(node.quasis) : [];
	return text && rest.length === 0 ? { value: asObject(asObject(text).value).cooked } : undefined;
}

/** The constants that hold a literal. Scopes are not followed, so a name that is bound twice does not count. */
function constantsOf(nodes: readonly [JsonObject, JsonObject][]): Map<string, Prop | undefined> {
	const constants = new Map<string, Prop | undefined>();
	for (const [node, parent] of nodes) {
		const isDeclarator = node.type === 'VariableDeclarator';
		const isNamed = isDeclarator && asObject(node.id).type === 'Identifier';
		const value = isNamed && parent.kind === 'const' ? literalOf(asObject(node.init)) : undefined;
		for (const [bound] of nodesOf(isDeclarator ? node.id : node.params)) {
			if (bound.type === 'Identifier') constants.set(nameOf(bound), constants.has(nameOf(bound)) ? undefined : value);
		}
	}
	return constants;
}

function propsOf(object: JsonObject, constants: Map<string, Prop | undefined>): ComponentCall['props'] {
	const pairs = asList(object.properties).map(asObject);
	if (object.type !== 'ObjectExpression') return undefined;
	const props = new Map<string, Prop>();
	let isSpread = false;
	for (const { type, computed, key, value } of pairs) {
		const node = asObject(asObject(value).type === 'ChainExpression' ? asObject(value).expression : value);
		if (type !== 'Property' || computed) isSpread = true;
		else if (node.type === 'Identifier') props.set(nameOf(key), constants.get(nameOf(node)) ?? {});
		else props.set(nameOf(key), literalOf(node) ?? { property: node.computed ? undefined : nameOf(node.property) });
	}
	return isSpread ? undefined : props;
}

/** Whether the module hands on what it has from `source`, so that other modules get it under another path. */
export function reexports(program: unknown, source: string): boolean {
	return asList(asObject(program).body)
		.map(asObject)
		.some((it) => String(it.type).startsWith('Export') && asObject(it.source).value === source);
}

/** The uses of the exports `names` of the modules that `isOurs` accepts. */
export function componentCalls(
	program: unknown,
	names: ReadonlySet<string>,
	isOurs: (source: string) => boolean,
): ComponentCall[] {
	const locals = new Map<string, string>();
	const namespaces = new Set<string>();
	for (const { type, source, specifiers } of asList(asObject(program).body).map(asObject)) {
		if (type !== 'ImportDeclaration' || !isOurs(nameOf(source))) continue;
		for (const { type: kind, imported, local } of asList(specifiers).map(asObject)) {
			if (kind === 'ImportNamespaceSpecifier') namespaces.add(nameOf(local));
			else if (imported && names.has(nameOf(imported))) locals.set(nameOf(local), nameOf(imported));
		}
	}
	const nodes = [...nodesOf(program)];
	const constants = constantsOf(nodes);
	const componentAt = (node: JsonObject, parent: JsonObject): string | undefined => {
		if (node.type === 'MemberExpression' && namespaces.has(nameOf(node.object))) return nameOf(node.property);
		const isKey = !parent.computed && (parent.property === node || (parent.key === node && !parent.shorthand));
		return node.type === 'Identifier' && !isKey ? locals.get(nameOf(node)) : undefined;
	};
	return nodes.flatMap(([node, parent]): ComponentCall | ComponentCall[] => {
		if (node.type === 'ImportExpression' && isOurs(nameOf(node.source)) && !nameOf(node.source).startsWith('.')) {
			const mentioned = new Set(nodes.map(([it]) => nameOf(it)));
			return [...names].flatMap((name) => (mentioned.has(name) ? { name } : []));
		}
		if (node.type === 'ExportSpecifier' && parent.source && isOurs(nameOf(parent.source))) {
			// Under another name, its uses cannot be found.
			const name = nameOf(node.local);
			return names.has(name) && name !== nameOf(node.exported) ? { name } : [];
		}
		const name = componentAt(node, parent);
		if (!name || !names.has(name)) return [];
		// Astro and MDX both pass a component with its props after it.
		const given = parent.type === 'CallExpression' ? asList(parent.arguments) : [];
		return { name, props: propsOf(asObject(given.includes(node) && given[given.indexOf(node) + 1]), constants) };
	});
}

/** Whether a module that imports `source` takes any value from it. An import of types leaves a statement with no names. */
export function takesFrom(program: unknown, source: string): boolean {
	const statements = asList(asObject(program).body).map(asObject);
	const imports = statements.filter((it) => it.type === 'ImportDeclaration' && nameOf(it.source) === source);
	return imports.length === 0 || imports.some((it) => asList(it.specifiers).length > 0);
}
