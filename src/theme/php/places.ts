/** Reads and writes what can stand before `=`: variables, items of arrays, and properties. */

import { remembered } from '../../values/collections.ts';
import { classAt, lineOf } from './classes.ts';
import { type Frame, fullName } from './frame.ts';
import type { Expression, Expressions } from './syntax.ts';
import {
	type Cell,
	checkCount,
	isArray,
	type Key,
	known,
	nextKey,
	PhpObject,
	toArray,
	toKey,
	toText,
	Unknown,
	type Value,
} from './values.ts';

/** A name that is written out, or the text of an expression in its place. */
export function nameAt(node: Expression | string, frame: Frame): string {
	if (typeof node === 'string') return node;
	return node.kind === 'identifier' ? node.name : toText(frame.php.evaluate(node, frame));
}

const isGlobals = (node: Expression): boolean => node.kind === 'variable' && node.name === 'GLOBALS';

/** WordPress's own globals are unknown, and the theme's start empty. */
export function globalCell(name: string, { php }: Frame): Cell {
	const isOfWordPress = /^(?:wp_?|post$|page$|paged$|comment$|authordata$)/.test(name);
	return remembered(php.globals, name, () => ({ value: isOfWordPress ? new Unknown(`$${name}`) : null }));
}

export function variableCell(name: string, { variables }: Frame): Cell {
	return remembered(variables, name, () => ({ value: null }));
}

function staticCell({ what, offset }: Expressions['staticlookup'], frame: Frame): Cell {
	const name = nameAt(offset.kind === 'variable' ? offset.name : offset, frame);
	const cell = lineOf(classAt(what, frame)).find(({ statics }) => statics.has(name));
	return cell?.statics.get(name)?.() ?? { value: new Unknown(`::$${name}`) };
}

export function readVariable(node: Expressions['variable'], frame: Frame): Value {
	const name = nameAt(node.name, frame);
	if (name === 'this') return frame.object ?? null;
	if (name === '_SERVER') return new Unknown('$_SERVER');
	return frame.variables.get(name)?.value ?? null;
}

function itemOf(holder: Value, key: Key): Value {
	if (typeof holder === 'string') return (typeof key === 'number' && holder.at(key)) || null;
	return isArray(known(holder)) ? (toArray(holder).get(key) ?? null) : null;
}

export function readItem({ what, offset }: Expressions['offsetlookup'], frame: Frame): Value {
	if (!offset) return null;
	if (isGlobals(what)) return globalCell(nameAt(offset, frame), frame).value;
	return itemOf(frame.php.evaluate(what, frame), toKey(frame.php.evaluate(offset, frame)));
}

export function readProperty({ what, offset }: Omit<Expressions['propertylookup'], 'kind'>, frame: Frame): Value {
	const object = known(frame.php.evaluate(what, frame));
	return object instanceof PhpObject ? (object.properties.get(nameAt(offset, frame)) ?? null) : null;
}

export function readStatic(node: Expressions['staticlookup'], frame: Frame): Value {
	const { what, offset } = node;
	if (offset.kind !== 'identifier') return staticCell(node, frame).value;
	const { name } = offset;
	if (name === 'class') return what.kind === 'name' ? fullName(what, frame.source) : classAt(what, frame).name;
	const read = lineOf(classAt(what, frame))
		.find(({ constants }) => constants.has(name))
		?.constants.get(name);
	return read ? read() : new Unknown(`::${name}`);
}

/** `change` gives the item's new value from its old one. With `undefined` the item is removed. */
function updateItem({ what, offset }: Expressions['offsetlookup'], change: Change, frame: Frame): void {
	const { php } = frame;
	if (offset && isGlobals(what)) {
		updateCell(globalCell(nameAt(offset, frame), frame), change);
		return;
	}
	const given = offset ? php.evaluate(offset, frame) : undefined;
	const withItem: Change = (holder) => {
		if (holder instanceof Unknown || given instanceof Unknown) return holder;
		const array = new Map(toArray(holder));
		php.spend(array.size / 8);
		checkCount(array.size);
		const key = given === undefined ? nextKey(array) : toKey(given);
		const value = change(array.get(key) ?? null);
		if (value === undefined) array.delete(key);
		else array.set(key, value);
		return array;
	};
	update(what, withItem, frame);
}

type Change = (old: Value) => Value | undefined;

function updateCell(cell: Cell, change: Change): void {
	cell.value = change(cell.value) ?? null;
}

/** Changes what is at a place. Any other expression is left alone. */
export function update(node: Expression, change: Change, frame: Frame): void {
	const { php } = frame;
	if (node.kind === 'variable') updateCell(variableCell(nameAt(node.name, frame), frame), change);
	else if (node.kind === 'staticlookup') updateCell(staticCell(node, frame), change);
	else if (node.kind === 'offsetlookup') updateItem(node, change, frame);
	else if (node.kind === 'propertylookup') {
		const [object, name] = [php.evaluate(node.what, frame), nameAt(node.offset, frame)];
		if (object instanceof PhpObject) object.properties.set(name, change(object.properties.get(name) ?? null) ?? null);
	} else if (node.kind === 'list' || node.kind === 'array') {
		const whole = change(null) ?? null;
		for (const [index, { kind, key, value }] of node.items.entries()) {
			const item = (): Value => itemOf(whole, key ? toKey(php.evaluate(key, frame)) : index);
			if (kind !== 'noop') update(value, whole instanceof Unknown ? () => whole : item, frame);
		}
	}
}
