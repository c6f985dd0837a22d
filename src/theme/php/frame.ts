/** The state that the parts of the evaluator share. */

import type { Expression, Expressions, Statement } from './syntax.ts';
import { type Callable, type Cell, type PhpClass, type PhpObject, toBoolean, Unknown, type Value } from './values.ts';

/** A place where the result may differ from what PHP would give. */
export interface Gap {
	/** Continues "The code …". */
	problem: string;
	path: string;
	line?: number;
}

/** How a statement ended, if not by reaching its end. */
export type Jump = { kind: 'return'; value: Value } | { kind: 'break' | 'continue'; levels: number };

/** What the evaluator can reach outside itself. Nothing in it writes, starts a program or uses the network. */
export interface Host {
	/** The text of a file that code may include. */
	read(path: string): string | undefined;
	/** The files that may declare a class of this name, which stands in for an autoloader. */
	filesOfClass(name: string): string[];
}

export interface Machine {
	readonly host: Host;
	/** Functions and classes are listed by their full names in lower case. */
	readonly functions: Map<string, Callable>;
	readonly classes: Map<string, () => PhpClass>;
	readonly constants: Map<string, Value>;
	readonly globals: Map<string, Cell>;
	/** What was printed, with one more text for each `ob_start()`. */
	readonly buffers: string[];
	evaluate(node: Expression, frame: Frame): Value;
	execute(node: Statement | null, frame: Frame): Jump | undefined;
	/** `frame` gives the file its variables. */
	include(path: string, isOnce?: boolean, frame?: Partial<Frame>): Value;
	print(value: Value): void;
	/** Notes a gap at the statement that is being read. */
	miss(problem: string): void;
	/** Counts work against the limit. */
	spend(steps: number): void;
}

/** A file, or its part in one namespace. */
export interface Source {
	readonly path: string;
	readonly namespace: string;
	/** What `use` brought in, by its short name in lower case. */
	readonly aliases: Map<string, string>;
}

export interface Frame {
	readonly php: Machine;
	readonly source: Source;
	readonly variables: Map<string, Cell>;
	/** The function's `static` variables. */
	readonly statics?: Map<string, Cell>;
	/** What `self`, `static` and `$this` stand for. */
	readonly self?: PhpClass;
	readonly called?: PhpClass;
	readonly object?: PhpObject;
}

export const inNamespace = (name: string, { namespace }: Source): string =>
	namespace ? `${namespace}\\${name}` : name;

/** A name with its namespace, and no backslash at its start. */
export function fullName({ name, resolution }: Expressions['name'], source: Source): string {
	if (resolution === 'fqn') return name.replace(/^\\/, '');
	const [first = '', ...rest] = name.split('\\');
	const alias = resolution !== 'rn' && source.aliases.get(first.toLowerCase());
	return alias ? [alias, ...rest].join('\\') : inNamespace(name, source);
}

/** A condition that only WordPress could decide counts as false. */
export function holds(value: Value, php: Machine): boolean {
	if (!(value instanceof Unknown)) return toBoolean(value);
	php.miss(`has a condition on ${value.cause}`);
	return false;
}
