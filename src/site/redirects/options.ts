import { z } from 'zod';
import { isError } from './rule.ts';

export const REDIRECT_STATUSES = [301, 302, 303, 307, 308] as const;
const ERROR_STATUSES = [404, 410, 451] as const;

const rule = z
	.strictObject({
		from: z.union([
			z.string().regex(/^\/(?!\/)[^#\p{Cc}]*$/u, 'Expected a path from the root, such as "/old-page/"'),
			z
				.instanceof(RegExp)
				.refine(({ source }) => !/\\[pPu]\{/.test(source), 'Expected a RegExp without \\p{…} and \\u{…}'),
		]),
		to: z
			.string()
			.regex(
				/^(?:\/(?![/\\])|https?:\/\/[^/\s])\P{Cc}*$/u,
				'Expected a path from the root, or a URL that starts with https://',
			)
			.optional(),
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
		rules: z.union([file, z.array(z.union([rule, file]))]).default([]),
		formats: z.array(z.enum(['netlify', 'cloudflare', 'vercel', 'apache', 'nginx'])).default([]),
	})
	.prefault({});

export type OwnRule = z.output<typeof rule>;
export type RedirectFormat = z.output<typeof redirectsOption>['formats'][number];
