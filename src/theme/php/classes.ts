/** The classes that a theme declares. Visibility and types are not checked, since the theme works in WordPress. */

import { lazy } from '../../values/collections.ts';
import { type Frame, fullName, inNamespace, type Machine } from './frame.ts';
import { callRoutine } from './routines.ts';
import type { Expression, Member, Statements } from './syntax.ts';
import { type Callable, emptyClass, type PhpClass, PhpObject, toText, Unknown, type Value } from './values.ts';

type Declaration = Statements['class' | 'trait' | 'interface'];

const declarations = new WeakMap<PhpClass, { members: Member[]; frame: Frame }>();

export function findClass(name: string, php: Machine): PhpClass | undefined {
	const key = name.replace(/^\\/, '').toLowerCase();
	for (const path of php.classes.has(key) ? [] : php.host.filesOfClass(key)) {
		if (!php.classes.has(key)) php.include(path, true, { variables: new Map() });
	}
	return php.classes.get(key)?.();
}

function addMembers(type: PhpClass, members: readonly Member[], outer: Frame): void {
	const { php, source } = outer;
	const frame: Frame = { php, source, variables: new Map(), self: type, called: type };
	const later = (value: Expression | null): (() => Value) => lazy(() => value && php.evaluate(value, frame));
	for (const member of members) {
		if (member.kind === 'method') {
			const statics = new Map();
			type.methods.set(member.name.name.toLowerCase(), (args, object, called) =>
				callRoutine(member, args, { ...frame, statics, object, called }),
			);
		} else if (member.kind === 'classconstant') {
			for (const { name, value } of member.constants) type.constants.set(name.name, later(value));
		} else if (member.kind === 'propertystatement') {
			for (const { name, value } of member.properties) {
				const cell = lazy(() => ({ value: later(value)() }));
				if (member.isStatic) type.statics.set(name.name, cell);
				else type.defaults.set(name.name, later(value));
			}
		} else if (member.kind === 'traituse') {
			for (const name of member.traits) {
				const trait = findClass(fullName(name, source), php);
				const declared = trait && declarations.get(trait);
				if (declared) addMembers(type, declared.members, declared.frame);
			}
		}
	}
}

export function declareClass(node: Declaration, frame: Frame): void {
	const { php, source } = frame;
	const name = inNamespace(node.name.name, source);
	if (php.classes.has(name.toLowerCase())) return;
	// Its parent may be declared further down, and `use` has not been read yet.
	const define = lazy(() => {
		const parentName = node.kind === 'class' && node.extends && fullName(node.extends, source);
		const type = emptyClass(name, parentName ? findClass(parentName, php) : undefined);
		declarations.set(type, { members: node.body, frame });
		addMembers(type, node.body, frame);
		return type;
	});
	php.classes.set(name.toLowerCase(), define);
}

/** A class, and then its ancestors. */
export function lineOf(type: PhpClass | undefined): PhpClass[] {
	return type ? [type, ...lineOf(type.parent)] : [];
}

/** The class that a value is, or names. */
export function classOf(value: Value, php: Machine): PhpClass {
	const type = value instanceof PhpObject ? value.type : findClass(toText(value), php);
	if (!type) throw new Unknown(`the class ${toText(value)}`);
	return type;
}

/** The class before a `::` or after a `new`. */
export function classAt(node: Expression, frame: Frame): PhpClass {
	const { php, self, called, source } = frame;
	const relative = { selfreference: self, staticreference: called, parentreference: self?.parent };
	if (!(node.kind in relative))
		return classOf(node.kind === 'name' ? fullName(node, source) : php.evaluate(node, frame), php);
	const type = relative[node.kind as keyof typeof relative];
	if (!type) throw new Unknown('a class of WordPress');
	return type;
}

export function findMethod(type: PhpClass, name: string, object?: PhpObject, called = type): Callable | undefined {
	const key = name.toLowerCase();
	const method = lineOf(type)
		.find(({ methods }) => methods.has(key))
		?.methods.get(key);
	return method && ((args) => method(args, object, object?.type ?? called));
}

export function instantiate(type: PhpClass, args: Value[]): PhpObject {
	const object = new PhpObject(type);
	for (const { defaults } of lineOf(type).reverse()) {
		for (const [name, value] of defaults) object.properties.set(name, value());
	}
	findMethod(type, '__construct', object)?.(args);
	return object;
}

/** A class that stands for one of WordPress's. */
export function nativeClass(name: string, methods: Record<string, Callable>): PhpClass {
	const type = emptyClass(name);
	for (const [key, method] of Object.entries(methods)) type.methods.set(key, method);
	return type;
}
