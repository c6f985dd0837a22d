import { GutenbergError, messageOf } from '../../errors/error.ts';
import type { OptimizeOptions } from '../options.ts';
import type { EmbedProps, UserProvider } from './options.ts';
import type { Recognised } from './providers/index.ts';

export type UserMatch = { provider: UserProvider; params: EmbedProps['params'] };

export function componentKey({ name }: UserProvider): string {
	return `embed:${name}`;
}

/** The first of the user's providers that matches a URL. */
export function findUserProvider(url: URL, known: Recognised | undefined, { embeds }: OptimizeOptions) {
	return (embeds ? embeds.providers : []).flatMap((provider): UserMatch[] => {
		const params = paramsFor(provider, url, known);
		return params ? [{ provider, params }] : [];
	})[0];
}

function paramsFor({ name, match }: UserProvider, url: URL, known?: Recognised): EmbedProps['params'] | undefined {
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
			'user-code-failed',
			`The match of the embed provider "${name}" failed on ${url.href}: ${messageOf(error)}`,
			'It gets every embedded URL, so have it return false for those that it does not know.',
			{ cause: error },
		);
	}
}
