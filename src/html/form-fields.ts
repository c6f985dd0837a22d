import type { Element, Parents } from 'hast';
import { wordSet } from '../values/collections.ts';
import { build, classesOf, findElements, replaceChildren, stringOf } from './nodes.ts';

const FIELD_TAGS = wordSet('input select textarea button');

export const fieldsOf = (form: Element): Element[] => findElements(form, ({ tagName }) => FIELD_TAGS.has(tagName));
export const nameOf = (field: Element): string => stringOf(field, 'name');
export const typeOf = (field: Element): string => stringOf(field, 'type').toLowerCase();
export const hiddenField = (name: string, value: string): Element => build('input', { type: 'hidden', name, value });

export function fieldValue(form: Element, name: string): string | undefined {
	const field = fieldsOf(form).find((it) => nameOf(it) === name);
	return field && stringOf(field, 'value');
}

export function hasClassLike(element: Element, pattern: RegExp | undefined): boolean {
	return pattern !== undefined && classesOf(element).some((name) => pattern.test(name));
}

/** Takes out the descendants that pass a test, and returns them. */
export function removeElements(parent: Parents, isUnwanted: (element: Element) => boolean): Element[] {
	const removed: Element[] = [];
	const prune = (holder: Parents): void =>
		replaceChildren(holder, (child) => {
			if (isUnwanted(child)) removed.push(child);
			else prune(child);
			return removed.at(-1) === child ? [] : [child];
		});
	prune(parent);
	return removed;
}
