import { createHmac, timingSafeEqual } from 'node:crypto';
import { GutenbergError } from '../../src/errors/error.ts';
import { pagesBase } from '../../src/site/options.ts';
import type { Project } from '../publish/project.ts';

export const SECRET_NAME = 'WORDPRESS_PREVIEW_SECRET';

/** Whoever has one link can try secrets against it offline. */
const SHORTEST_SECRET = 32;
const TOKEN = /^([1-9]\d{0,14})-([1-9]\d{0,11})-([\da-f]{64})$/;

/** A link is this path, then `<entry's id>-<end, in Unix seconds>-<signature>`. */
export const previewPath = ({ pages }: Project['options']): string => `${pagesBase(pages)}_preview/`;

export function secretIn(env: Project['env']): string {
	const secret = env[SECRET_NAME]?.trim() ?? '';
	if (secret.length >= SHORTEST_SECRET) return secret;
	throw new GutenbergError(
		'preview-not-set-up',
		`Previews need ${SECRET_NAME}, which ${secret ? `is shorter than ${SHORTEST_SECRET} characters` : 'is not set'}.`,
		"Make one with `openssl rand -hex 32`. Set it in the server's environment or .env, and define it in wp-config.php.",
	);
}

/** The id of the entry that a link's token opens, or why it opens none. */
export function checkToken(token: string, secret: string): number | 'forged' | 'expired' {
	const [, id, end, signature] = TOKEN.exec(token) ?? [];
	if (!signature) return 'forged';
	const expected = createHmac('sha256', secret).update(`preview:${id}:${end}`).digest();
	if (!timingSafeEqual(expected, Buffer.from(signature, 'hex'))) return 'forged';
	return Number(end) * 1000 > Date.now() ? Number(id) : 'expired';
}
