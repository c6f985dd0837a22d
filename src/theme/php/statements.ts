import { remembered } from '../../values/collections.ts';
import { declareClass } from './classes.ts';
import { type Frame, holds, inNamespace, type Jump } from './frame.ts';
import { operate } from './operators.ts';
import { globalCell, update } from './places.ts';
import { callRoutine } from './routines.ts';
import type { Expression, Statement, Statements } from './syntax.ts';
import { Halt, toArray, toInteger, Unknown } from './values.ts';

type Ending = Jump | undefined;

const passes = (test: Expression, frame: Frame): boolean => holds(frame.php.evaluate(test, frame), frame.php);

function declareFunction(node: Statements['function'], { php, source }: Frame): void {
	const frame: Frame = { php, source, variables: new Map(), statics: new Map() };
	// The first declaration stays, as a child theme's does in front of its parent's.
	remembered(
		php.functions,
		inNamespace(node.name.name, source).toLowerCase(),
		() => (args) => callRoutine(node, args, frame),
	);
}

function inOrder(nodes: readonly (Statement | null)[], frame: Frame): Ending {
	for (const node of nodes) {
		const jump = frame.php.execute(node, frame);
		if (jump) return jump;
	}
	return undefined;
}

/** The statements of a file or a namespace, whose functions and classes exist from its start. */
export function executeTop(nodes: readonly Statement[], frame: Frame): Ending {
	for (const node of nodes) if (/^(?:function|class|trait|interface)$/.test(node.kind)) frame.php.execute(node, frame);
	return inOrder(nodes, frame);
}

/** What is left of a jump that has ended a loop or a switch. */
function beyond(jump: Ending): Ending {
	if (!jump || jump.kind === 'return') return jump;
	return jump.levels > 1 ? { ...jump, levels: jump.levels - 1 } : undefined;
}

/** Reads the body once for each round that the generator yields. */
function loop(rounds: Iterable<unknown>, body: Statement | null, frame: Frame): Ending {
	for (const _ of rounds) {
		const jump = frame.php.execute(body, frame);
		if (jump && (jump.kind !== 'continue' || jump.levels > 1)) return beyond(jump);
	}
	return undefined;
}

function* roundsOfFor({ init, test, increment }: Statements['for'], frame: Frame): Generator<void> {
	for (const node of init) frame.php.evaluate(node, frame);
	while (test.every((node) => passes(node, frame))) {
		yield;
		for (const node of increment) frame.php.evaluate(node, frame);
	}
}

function* roundsOfWhile({ kind, test }: Statements['while' | 'do'], frame: Frame): Generator<void> {
	if (kind === 'do') yield;
	while (passes(test, frame)) yield;
}

function* roundsOfForeach({ source, key, value }: Statements['foreach'], frame: Frame): Generator<void> {
	const { php } = frame;
	for (const [ownKey, item] of toArray(php.evaluate(source, frame))) {
		if (key) update(key, () => ownKey, frame);
		update(value, () => item, frame);
		yield;
		if (value.kind !== 'variable' || !value.byref) continue;
		const changed = php.evaluate(value, frame);
		php.spend(toArray(php.evaluate(source, frame)).size / 8);
		update(source, (array) => new Map(toArray(array)).set(ownKey, changed), frame);
	}
}

function choose({ test, body: { children } }: Statements['switch'], frame: Frame): Ending {
	const { php } = frame;
	const subject = php.evaluate(test, frame);
	const matches = (it: Expression | null): boolean =>
		it !== null &&
		holds(subject instanceof Unknown ? subject : operate('==', subject, () => php.evaluate(it, frame)), php);
	const chosen = children.find((it) => matches(it.test)) ?? children.find((it) => !it.test);
	const bodies = chosen ? children.slice(children.indexOf(chosen)).map(({ body }) => body) : [];
	return beyond(inOrder(bodies, frame));
}

function leave({ kind, level }: Statements['break' | 'continue'], frame: Frame): Jump {
	return { kind, levels: level ? toInteger(frame.php.evaluate(level, frame)) : 1 };
}

type Handlers<Result> = { [Kind in keyof Statements]?: (node: Statements[Kind], frame: Frame) => Result };

/** The statements that may end in a jump. */
export const FLOW: Handlers<Ending> = {
	block: ({ children }, frame) => inOrder(children, frame),
	declare: ({ children }, frame) => inOrder(children, frame),
	namespace({ name, children }, frame) {
		const source = { path: frame.source.path, namespace: [name].flat().join('\\'), aliases: new Map() };
		return executeTop(children, { ...frame, source });
	},
	if: ({ test, body, alternate }, frame) => frame.php.execute(passes(test, frame) ? body : alternate, frame),
	switch: choose,
	for: (node, frame) => loop(roundsOfFor(node, frame), node.body, frame),
	foreach: (node, frame) => loop(roundsOfForeach(node, frame), node.body, frame),
	while: (node, frame) => loop(roundsOfWhile(node, frame), node.body, frame),
	do: (node, frame) => loop(roundsOfWhile(node, frame), node.body, frame),
	break: leave,
	continue: leave,
	return: ({ expr }, frame) => ({ kind: 'return', value: expr && frame.php.evaluate(expr, frame) }),
	try({ body, always }, frame) {
		const jump = frame.php.execute(body, frame);
		return frame.php.execute(always, frame) ?? jump;
	},
};

/** All other statements. */
export const EFFECTS: Handlers<void> = {
	noop() {},
	inline: ({ value }, { php }) => php.print(value),
	echo({ expressions }, frame) {
		for (const node of expressions) frame.php.print(frame.php.evaluate(node, frame));
	},
	expressionstatement({ expression }, frame) {
		const value = frame.php.evaluate(expression, frame);
		// A call that is not known may print. A value that is only stored matters once it is used.
		if (value instanceof Unknown && expression.kind !== 'assign') throw value;
	},
	throw() {
		throw new Halt('throws an exception');
	},
	usegroup({ name: prefix, items }, { source }) {
		for (const { name, alias } of items) {
			const full = [prefix ?? [], name].flat().join('\\').replace(/^\\/, '');
			source.aliases.set((alias?.name ?? full.slice(full.lastIndexOf('\\') + 1)).toLowerCase(), full);
		}
	},
	global({ items }, frame) {
		for (const { name } of items) frame.variables.set(name, globalCell(name, frame));
	},
	static({ variables }, frame) {
		for (const it of variables) {
			const [{ name }, initial] = 'variable' in it ? [it.variable, it.defaultValue] : [it, null];
			const create = () => ({ value: initial && frame.php.evaluate(initial, frame) });
			frame.variables.set(name, remembered(frame.statics ?? new Map(), name, create));
		}
	},
	unset({ variables }, frame) {
		for (const node of variables) update(node, () => undefined, frame);
	},
	constantstatement({ constants }, frame) {
		const { php, source } = frame;
		for (const { name, value } of constants) {
			php.constants.set(inNamespace(name.name, source), value && php.evaluate(value, frame));
		}
	},
	function: declareFunction,
	class: declareClass,
	trait: declareClass,
	interface: declareClass,
};
