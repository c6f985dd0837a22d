import { GutenbergError, messageOf } from '../../errors/error.ts';
import type { UserProvider } from './options.ts';
import type { Recognised } from './providers/index.ts';

export function componentKey({ name }: UserProvider): string {
	return `embed:${name}`;
}

/** The component's `params`, if the URL is this provider's. */
export function paramsFor(
	{ name, match }: UserProvider,
	url: URL,
	known: Recognised | undefined,
): Record<string, unknown> | undefined {
	if (!match) return known?.provider.name === name ? { id: known.match.id, frame: known.match.frame } : undefined;
	if (match instanceof RegExp) {
		// A copy, since a global pattern remembers where it last matched.
		const found = new RegExp(match).exec(url.href);
		return found ? { ...found.groups } : undefined;
	}
	try {
		const result = match(new URL(url));
		return result === true ? {} : result || undefined;
	} catch (error) {
		throw new GutenbergError(
			`The match of the embed provider "${name}" failed on ${url.href}: ${messageOf(error)}`,
			'It gets every embedded URL, so have it return false for those that it does not know.',
			{ cause: error },
		);
	}
}
