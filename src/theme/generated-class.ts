import { type Rule, rulesToCss } from '../css/write.ts';
import { hashOf } from '../values/hash.ts';

/** Stands for a generated class in a selector, until the rules have given it its name. No safe value holds it. */
export const SELF = '\0';

export interface GeneratedClass {
	readonly name: string;
	readonly css: string;
	/** The same rules for a page with islands, which they must reach into. */
	islandCss(): string;
}

/** Names a class after its rules, whose selectors hold `SELF`, so that equal rules share one. Empty rules give none. */
export function generateClass(prefix: string, rules: readonly Rule[]): GeneratedClass | undefined {
	const css = rulesToCss(rules);
	if (!css) return undefined;
	const name = prefix + hashOf(css, 8);
	const named = (text: string): string => text.replaceAll(SELF, `.${name}`);
	return { name, css: named(css), islandCss: () => named(rulesToCss(rules, true)) };
}
