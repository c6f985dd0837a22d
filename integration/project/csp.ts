import type { Policy } from '../publish/csp/policy.ts';

/** The part of Astro's configuration that has the policy. Astro 5 has it among its experiments. */
export interface CspConfig {
	security?: object;
	experimental?: object;
}

/** There is none while Astro's CSP is off. */
export function policyOf(config: CspConfig): Policy | undefined {
	for (const section of ['security', 'experimental'] as const) {
		const { csp } = (config[section] ?? {}) as { csp?: boolean | Omit<Policy, 'option'> };
		if (csp) return { option: `${section}.csp`, ...(csp !== true && csp) };
	}
	return undefined;
}

/** No more of the configuration than its policy, for a built server. */
export function cspConfigOf(config: CspConfig): CspConfig {
	const { option, ...csp } = policyOf(config) ?? {};
	return option ? { [option.replace('.csp', '')]: { csp } } : {};
}
