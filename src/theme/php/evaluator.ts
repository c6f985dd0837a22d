/**
 * Works out what PHP code would print and register, from its syntax tree. No PHP is run: the code can call only the
 * functions that are put in `functions`, and its work is bounded.
 */

import { posix } from 'node:path';
import { messageOf } from '../../errors/error.ts';
import { remembered, wordSet } from '../../values/collections.ts';
import { EXPRESSIONS } from './expressions.ts';
import type { Frame, Gap, Host, Jump, Machine } from './frame.ts';
import { EFFECTS, executeTop, FLOW } from './statements.ts';
import { type Expression, parsePhp, type Statement } from './syntax.ts';
import {
	type Callable,
	type Cell,
	checkLength,
	Halt,
	type Library,
	type PhpClass,
	toText,
	Unknown,
	type Value,
} from './values.ts';

/** The largest themes take a few ten thousand steps to set up. */
const MAX_STEPS = 1_000_000;
const MAX_DEPTH = 800;
const MAX_GAPS = 200;

type Handler<Node, Result> = ((node: Node, frame: Frame) => Result) | undefined;

export interface Outcome {
	value: Value;
	output: string;
	gaps: Gap[];
	/** The gap that ended the job early. */
	halt?: Gap;
}

function problemOf(error: unknown): string {
	if (error instanceof Unknown) return `needs ${error.cause}`;
	if (error instanceof Halt) return error.message;
	// JavaScript's own limits, on the stack and on a string's length.
	if (error instanceof RangeError) return 'is nested too deeply, or makes too much text';
	throw error;
}

export class Evaluator implements Machine {
	readonly host: Host;
	readonly functions = new Map<string, Callable>();
	readonly classes = new Map<string, () => PhpClass>();
	readonly constants = new Map<string, Value>();
	readonly globals = new Map<string, Cell>();
	buffers = [''];
	readonly #trees = new Map<string, Statement[]>();
	readonly #included = new Set<string>();
	#gaps: Gap[] = [];
	#place: Omit<Gap, 'problem'> = { path: '' };
	#steps = 0;
	#depth = 0;
	#isAtWork = false;

	constructor(host: Host) {
		this.host = host;
	}

	/** Does one job within the limits, and gives what it printed up to its end or its halt. A job inside another shares its steps. */
	attempt(job: () => Value): Outcome {
		const outer = { buffers: this.buffers, gaps: this.#gaps, isAtWork: this.#isAtWork };
		if (!this.#isAtWork) this.#steps = 0;
		this.#isAtWork = true;
		this.buffers = [''];
		this.#gaps = [];
		let value: Value = null;
		let halt: Gap | undefined;
		try {
			value = job();
		} catch (error) {
			halt = { problem: problemOf(error), ...this.#place };
		}
		const outcome = { value, output: this.buffers.join(''), gaps: [halt ?? [], this.#gaps].flat(), halt };
		({ buffers: this.buffers, gaps: this.#gaps, isAtWork: this.#isAtWork } = outer);
		return outcome;
	}

	define(library: Library): void {
		for (const [names, run] of Object.entries(library))
			for (const name of wordSet(names)) this.functions.set(name, run);
	}

	spend(steps: number): void {
		this.#steps += steps;
		if (this.#steps > MAX_STEPS) throw new Halt('takes more than a million steps');
	}

	miss(problem: string): void {
		if (this.#gaps.length < MAX_GAPS) this.#gaps.push({ problem, ...this.#place });
	}

	/** The gaps of this job so far, which it then no longer has. */
	takeGaps(): Gap[] {
		return this.#gaps.splice(0);
	}

	print(value: Value): void {
		if (value instanceof Unknown) this.miss(`needs ${value.cause}`);
		const text = this.buffers.at(-1) + (value instanceof Unknown ? value.text : toText(value));
		checkLength(text.length);
		this.buffers[this.buffers.length - 1] = text;
	}

	/** Counts a step and a level of nesting, and gives what is unknown to `instead`. */
	#nested<Result>(read: () => Result, instead: (unknown: Unknown) => Result): Result {
		this.spend(1);
		if (this.#depth >= MAX_DEPTH) throw new Halt('is nested too deeply');
		this.#depth++;
		try {
			return read();
		} catch (error) {
			if (!(error instanceof Unknown)) throw error;
			return instead(error);
		} finally {
			this.#depth--;
		}
	}

	evaluate(node: Expression, frame: Frame): Value {
		const handler = EXPRESSIONS[node.kind] as Handler<Expression, Value>;
		if (!handler) return new Unknown(`the syntax "${node.kind}"`);
		// The known text in a value says nothing of what a function would have made of it.
		return this.#nested(
			() => handler(node, frame),
			({ cause }) => new Unknown(cause),
		);
	}

	execute(node: Statement | null, frame: Frame): Jump | undefined {
		if (!node) {
			this.spend(1);
			return undefined;
		}
		const outer = this.#place;
		this.#place = { path: frame.source.path, line: node.loc?.start.line };
		const flow = FLOW[node.kind] as Handler<Statement, Jump | undefined>;
		const effect = EFFECTS[node.kind] as Handler<Statement, void>;
		if (!flow && !effect) this.miss(`has the syntax "${node.kind}"`);
		const jump = this.#nested(
			() => (flow ? flow(node, frame) : void effect?.(node, frame)),
			({ cause }) => void this.miss(`needs ${cause}`),
		);
		this.#place = outer;
		return jump;
	}

	read(code: string, path: string, frame?: Partial<Frame>): Value {
		const nodes = remembered(this.#trees, code, () => {
			try {
				return parsePhp(code);
			} catch (error) {
				this.#place = { path, line: (error as { lineNumber?: number }).lineNumber };
				const said = messageOf(error).replace(/^Parse Error : (?:syntax error,? ?)?| on line \d+$/g, '');
				throw new Halt(`has a syntax error${said && ` (${said.slice(0, 80)})`}`);
			}
		});
		const source = { path, namespace: '', aliases: new Map() };
		const jump = executeTop(nodes, { variables: this.globals, ...frame, php: this, source });
		return jump?.kind === 'return' ? jump.value : 1;
	}

	include(given: string, isOnce = false, frame?: Partial<Frame>): Value {
		const path = posix.normalize(given);
		if (isOnce && this.#included.has(path)) return true;
		const code = this.host.read(path);
		if (code === undefined) return new Unknown(`the file ${posix.basename(path)}`);
		this.spend(100 + code.length / 128);
		this.#included.add(path);
		return this.read(code, path, frame);
	}
}
