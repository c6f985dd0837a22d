import { z } from 'zod';
import { isError } from './rule.ts';

export const REDIRECT_STATUSES = [301, 302, 303, 307, 308] as const;
const ERROR_STATUSES = [404, 410, 451] as const;

const rule = z
	.strictObject({
		/** A path without Astro's `base`. It may have a query, or end in `*`. A RegExp is tried on the decoded path. */
		from: z.union([
			z.string().regex(/^\/(?!\/)[^#\p{Cc}]*$/u, 'Expected a path from the root, such as "/old-page/"'),
			z
				.instanceof(RegExp)
				.refine(({ source }) => !/\\[pPu]\{/.test(source), 'Expected a RegExp without \\p{…} and \\u{…}'),
		]),
		/** A path without Astro's `base`, or a URL. `$1` is a RegExp's first group, and `:splat` what `*` stood for. */
		to: z
			.string()
			.regex(
				/^(?:\/(?![/\\])|https?:\/\/[^/\s])\P{Cc}*$/u,
				'Expected a path from the root, or a URL that starts with https://',
			)
			.optional(),
		/** The default is 301. A rule with 404, 410 or 451 has no `to`. */
		status: z.literal([...REDIRECT_STATUSES, ...ERROR_STATUSES]).default(301),
	})
	.refine(({ to, status }) => to !== undefined || isError(status), {
		path: ['to'],
		error: 'Expected where it leads, or `status: 410` for a page that is gone',
	})
	.refine(({ to, status }) => to === undefined || !isError(status), {
		path: ['to'],
		error: 'Expected none, since a rule with this status leads nowhere',
	});

const file = z.string().min(1);

export const redirectsOption = z
	.strictObject({
		/**
		 * Further rules, or the path of a file that the Redirection plugin exported. A list may hold both.
		 *
		 * @example [{ from: '/old/', to: '/new/' }, { from: '/offer/', status: 410 }]
		 */
		rules: z.union([file, z.array(z.union([rule, file]))]).default([]),
		/** The hosts for which a file of real redirects is written. */
		formats: z.array(z.enum(['netlify', 'cloudflare', 'vercel', 'apache', 'nginx'])).default([]),
	})
	.prefault({});

export type OwnRule = z.output<typeof rule>;
export type RedirectFormat = z.output<typeof redirectsOption>['formats'][number];
