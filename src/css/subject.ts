import { outlineOf } from './read.ts';

/** A selector, cut where the element that it styles is described. */
export interface Subject {
	/** All before the pseudo-element. A condition on the element can be appended to it. */
	readonly element: string;
	/** The end of `element`, after its last combinator. */
	readonly compound: string;
	readonly pseudoElement: string;
}

const PART = /[()[\]\s>+~]|::|:(?:before|after|first-line|first-letter)(?![\w-])/gi;

export function subjectOf(selector: string): Subject {
	let [depth, start, end] = [0, 0, selector.length];
	for (const { 0: part, index } of outlineOf(selector).matchAll(PART)) {
		if (part === '(' || part === '[') depth++;
		else if (part === ')' || part === ']') depth--;
		else if (depth === 0 && !part.startsWith(':')) start = index + 1;
		else if (depth === 0) {
			end = index;
			break;
		}
	}
	return { element: selector.slice(0, end), compound: selector.slice(start, end), pseudoElement: selector.slice(end) };
}

/** A selector without what it excludes, so that the names left in it are those that an element may have. */
export function withoutNegations(selector: string): string {
	let [kept, depth] = ['', 0];
	for (const part of selector.split(/(:not\(|[()])/)) {
		if (depth > 0) depth += part.endsWith('(') ? 1 : part === ')' ? -1 : 0;
		else if (part === ':not(') depth = 1;
		else kept += part;
	}
	return kept;
}
