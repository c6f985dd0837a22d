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

export function toDiagnostic({ kind, what, host }: Removal): Diagnostic {
	const trust = host ? `trustedHosts: ['${host}']` : "trustedBlocks: ['core/html']";
	return {
		code: kind === 'active' || kind === 'unknown' ? 'removed-markup' : 'removed-script',
		subject: what,
		message: `Sanitising removed ${what}${kind === 'unknown' ? ', which is not standard HTML' : ''}.`,
		hint: `To keep it, trust its ${host ? 'host' : "block's type"}, as in sanitize: { ${trust} }.`,
		level: kind === 'unknown' ? 'note' : 'warning',
	};
}
