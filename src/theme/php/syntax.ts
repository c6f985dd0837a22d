/** The part of php-parser's tree that the evaluator reads. The package's own types do not tell nodes apart by `kind`. */

import { createRequire } from 'node:module';
import { lazy } from '../../values/collections.ts';

type Kinds<Shapes> = { [Kind in keyof Shapes]: { kind: Kind; loc?: { start: { line: number } } } & Shapes[Kind] };

export interface Named {
	name: string;
}

export interface Entry {
	kind: 'entry' | 'noop';
	key?: Expression | null;
	value: Expression;
	unpack?: boolean;
}

export interface Routine {
	arguments: { name: Named; value: Expression | null; byref: boolean; variadic: boolean; flags?: number }[];
	body: Statement | null;
}

interface Definition {
	name: Named;
	value: Expression | null;
}

export type Member =
	| ({ kind: 'method'; name: Named } & Routine)
	| { kind: 'classconstant'; constants: Definition[] }
	| { kind: 'propertystatement'; properties: Definition[]; isStatic: boolean }
	| { kind: 'traituse'; traits: Expressions['name'][] };

interface Lookup {
	what: Expression;
	offset: Expression;
}

interface ClassShape {
	name: Named;
	extends?: Expressions['name'] | null;
	body: Member[];
}

interface ExpressionShapes {
	string: { value: string; raw: string; isDoubleQuote?: boolean };
	nowdoc: { value: string };
	number: { value: string };
	boolean: { value: boolean };
	nullkeyword: unknown;
	magic: { value: string };
	name: { name: string; resolution: 'uqn' | 'qn' | 'fqn' | 'rn' };
	identifier: Named;
	selfreference: unknown;
	staticreference: unknown;
	parentreference: unknown;
	encapsed: { value: Expression[]; type: string };
	encapsedpart: { expression: Expression };
	array: { items: Entry[] };
	list: { items: Entry[] };
	variable: { name: string | Expression; byref?: boolean };
	offsetlookup: { what: Expression; offset: Expression | false };
	propertylookup: Lookup;
	nullsafepropertylookup: Lookup;
	staticlookup: Lookup;
	assign: { left: Expression; right: Expression; operator: string };
	pre: { type: string; what: Expression };
	post: { type: string; what: Expression };
	bin: { type: string; left: Expression; right: Expression; parenthesizedExpression?: boolean };
	unary: { type: string; what: Expression };
	cast: { type: string; expr: Expression };
	silent: { expr: Expression };
	retif: { test: Expression; trueExpr: Expression | null; falseExpr: Expression };
	match: { cond: Expression; arms: { conds: Expression[] | null; body: Expression }[] };
	isset: { variables: Expression[] };
	empty: { expression: Expression };
	print: { expression: Expression };
	exit: unknown;
	include: { target: Expression; once: boolean };
	call: { what: Expression; arguments: Expression[] };
	new: { what: Expression; arguments: Expression[] };
	variadic: { what: Expression };
	variadicplaceholder: unknown;
	closure: Routine & { uses: { name: string; byref?: boolean }[] };
	arrowfunc: Pick<Routine, 'arguments'> & { body: Expression };
}

interface StatementShapes {
	block: { children: Statement[] };
	declare: { children: Statement[] };
	namespace: { name: string | string[]; children: Statement[] };
	usegroup: { name: string | null; type: string | null; items: { name: string; alias: Named | null }[] };
	inline: { value: string };
	echo: { expressions: Expression[] };
	expressionstatement: { expression: Expression };
	if: { test: Expression; body: Statement | null; alternate: Statement | null };
	switch: { test: Expression; body: { children: { test: Expression | null; body: Statement | null }[] } };
	for: { init: Expression[]; test: Expression[]; increment: Expression[]; body: Statement | null };
	foreach: { source: Expression; key: Expression | null; value: Expression; body: Statement | null };
	while: { test: Expression; body: Statement | null };
	do: { test: Expression; body: Statement | null };
	break: { level: Expression | null };
	continue: { level: Expression | null };
	return: { expr: Expression | null };
	try: { body: Statement; always: Statement | null };
	throw: unknown;
	global: { items: Named[] };
	static: { variables: (Named | { variable: Named; defaultValue: Expression | null })[] };
	unset: { variables: Expression[] };
	constantstatement: { constants: Definition[] };
	function: Routine & { name: Named };
	class: ClassShape;
	trait: ClassShape;
	interface: ClassShape;
	noop: unknown;
}

export type Expressions = Kinds<ExpressionShapes>;
export type Expression = Expressions[keyof Expressions];
export type Statements = Kinds<StatementShapes>;
export type Statement = Statements[keyof Statements];

interface Parser {
	parseCode(source: string, name: string): { children: Statement[] };
}

/** Loaded with the first PHP file, since most sites have none. */
const parserClass = lazy((): (new (options: object) => Parser) => createRequire(import.meta.url)('php-parser'));

/** Throws on a syntax error. */
export function parsePhp(source: string): Statement[] {
	return new (parserClass())({ ast: { withPositions: true } }).parseCode(source, '').children;
}
