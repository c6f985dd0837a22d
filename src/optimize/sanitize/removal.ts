import type { Diagnostic } from '../../errors/diagnostic.ts';

/** Something that the sanitiser took out. */
export interface Removal {
	kind: 'script' | 'handler' | 'url' | 'active' | 'unknown';
	/** Such as `the onclick attribute of <a>`. */
	what: string;
	/** The host that the user could trust to keep it. */
	host?: string;
}

export type OnRemoval = (removal: Removal) => void;

/** HTML that is in no block cannot be trusted, and to a visitor a Custom HTML block looks like such HTML. */
function hintFor(host: string | undefined, isLive: boolean): string {
	if (host) return `To keep it, trust its host, as in sanitize: { trustedHosts: ['${host}'] }.`;
	return [
		"To keep it, trust its block's type, as in sanitize: { trustedBlocks: ['core/html'] }.",
		'If it is in classic content, move it into a Custom HTML block.',
		...(isLive ? ['Only a build with credentials recognises that block.'] : []),
	].join(' ');
}

export function toDiagnostic({ kind, what, host }: Removal, isLive: boolean): Diagnostic {
	return {
		code: kind === 'active' || kind === 'unknown' ? 'removed-markup' : 'removed-script',
		subject: what,
		message: `Sanitising removed ${what}${kind === 'unknown' ? ', which is not standard HTML' : ''}.`,
		hint: hintFor(host, isLive),
		level: kind === 'unknown' ? 'note' : 'warning',
	};
}
