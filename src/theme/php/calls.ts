import { classAt, classOf, findMethod, instantiate } from './classes.ts';
import { type Frame, fullName, type Machine } from './frame.ts';
import { nameAt, update, variableCell } from './places.ts';
import { callRoutine } from './routines.ts';
import type { Expression, Expressions, Routine } from './syntax.ts';
import { type Callable, isArray, known, PhpObject, toText, Unknown, type Value, valuesOf } from './values.ts';

/** The function that a closure is, or that a string or a pair of an object and a method names. */
export function toCallable(given: Value | undefined, php: Machine): Callable {
	const value = known(given);
	if (typeof value === 'function') return value;
	const parts =
		value instanceof PhpObject ? [value, '__invoke'] : isArray(value) ? valuesOf(value) : toText(value).split('::');
	const [owner = null, method] = parts;
	const found =
		method === undefined
			? php.functions.get(toText(owner).replace(/^\\/, '').toLowerCase())
			: findMethod(classOf(owner, php), toText(method), owner instanceof PhpObject ? owner : undefined);
	if (!found) throw new Unknown(`${toText(method ?? owner)}()`);
	return found;
}

function calleeOf(node: Expression, frame: Frame): Callable {
	const { php, source, object } = frame;
	if (node.kind === 'name') {
		// A function that its namespace lacks is a global one.
		return php.functions.get(fullName(node, source).toLowerCase()) ?? toCallable(node.name, php);
	}
	if (node.kind === 'propertylookup' || node.kind === 'nullsafepropertylookup') {
		const owner = known(php.evaluate(node.what, frame));
		const name = nameAt(node.offset, frame);
		const method = owner instanceof PhpObject && findMethod(owner.type, name, owner);
		if (method) return method;
		if (owner === null && node.kind === 'nullsafepropertylookup') return () => null;
		throw new Unknown(`->${name}()`);
	}
	if (node.kind !== 'staticlookup') return toCallable(php.evaluate(node, frame), php);
	const [type, name] = [classAt(node.what, frame), nameAt(node.offset, frame)];
	const method = node.what.kind.endsWith('reference')
		? findMethod(type, name, object, frame.called)
		: findMethod(type, name);
	if (!method) throw new Unknown(`${type.name}::${name}()`);
	return method;
}

function argumentsOf(nodes: readonly Expression[], frame: Frame): Value[] {
	const { php } = frame;
	return nodes.flatMap((node) => {
		if ((node.kind as string) === 'namedargument') throw new Unknown('a named argument');
		return node.kind === 'variadic' ? valuesOf(php.evaluate(node.what, frame)) : [php.evaluate(node, frame)];
	});
}

const costOf = (value: Value): number =>
	typeof value === 'string' ? value.length / 128 : isArray(value) ? value.size / 2 : 0;

export function call({ what, arguments: nodes }: Expressions['call'], frame: Frame): Value {
	const callee = calleeOf(what, frame);
	if (nodes[0]?.kind === 'variadicplaceholder') return callee;
	const given = argumentsOf(nodes, frame);
	const args = [...given];
	const result = callee(args);
	frame.php.spend(given.reduce<number>((sum, it) => sum + costOf(it), costOf(result)));
	for (const [index, node] of nodes.entries()) {
		if (!Object.is(args[index], given[index])) update(node, () => args[index], frame);
	}
	return result;
}

export function construct({ what, arguments: nodes }: Expressions['new'], frame: Frame): Value {
	return instantiate(classAt(what, frame), argumentsOf(nodes, frame));
}

export function closure(node: Expressions['closure'], frame: Frame): Callable {
	const captured = node.uses.map(({ name, byref }) => {
		const cell = variableCell(name, frame);
		const { value } = cell;
		return () => [name, byref ? cell : { value }] as const;
	});
	const statics = new Map();
	return (args) => callRoutine(node, args, { ...frame, variables: new Map(captured.map((it) => it())), statics });
}

export function arrowFunction(node: Expressions['arrowfunc'], frame: Frame): Callable {
	const routine: Routine = { arguments: node.arguments, body: { kind: 'return', expr: node.body } };
	const variables = new Map([...frame.variables].map(([name, cell]) => [name, { ...cell }]));
	return (args) => callRoutine(routine, args, { ...frame, variables });
}
