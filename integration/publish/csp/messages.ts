import type { Diagnostic } from '../../../src/errors/diagnostic.ts';
import type { SiteReport } from '../../../src/report/site-report.ts';
import { firstFew } from '../../../src/values/collections.ts';
import type { Blocked, Needs } from './needs.ts';
import { type CodeDirective, type Directive, type Scope, SUFFIXES } from './policy.ts';

const LOADED: Readonly<Record<string, string>> = {
	'img-src': 'images',
	'font-src': 'fonts',
	'media-src': 'audio or video',
	'object-src': 'previews of files',
	'manifest-src': 'a web app manifest',
	'connect-src': 'requests of search or of forms',
	'frame-src': 'embeds or frames',
	'worker-src': 'the worker of search',
	'form-action': 'forms',
};

const isHash = (source: string): boolean => /^'sha\d+-/.test(source);
const sorted = (sources: Iterable<string>): string[] => [...sources].sort();
const listOf = (items: readonly unknown[]): string => `[${items.map((it) => JSON.stringify(it)).join(', ')}]`;

function directiveWarning(needs: Needs, name: string, { lacking }: Blocked): Omit<Diagnostic, 'code'> {
	const rule = needs.rule(name as Directive);
	// A directive of its own takes the place of the one that stood in for it.
	const kept = (rule?.sources ?? []).filter((it) => it !== "'none'" && !isHash(it));
	const line = JSON.stringify([name, ...kept, ...sorted(lacking)].join(' '));
	const how = rule?.name === name ? `replace the line for ${name} with` : 'add';
	return {
		subject: name,
		message: `Astro's CSP blocks ${LOADED[name]} (${firstFew(sorted(lacking), 3)}), by its ${rule?.name}.`,
		hint: `In \`${needs.policy.option}.directives\`, ${how}: ${line}`,
	};
}

/** All that `scriptDirective` or `styleDirective` lacks, as the whole of that option. */
function codeWarning(needs: Needs, family: 'script' | 'style'): Omit<Diagnostic, 'code'> {
	const { blocked, policy } = needs;
	const written = policy[`${family}Directive`] ?? {};
	const resources: NonNullable<CodeDirective['resources']> = [...(written.resources ?? [])];
	const hashes: NonNullable<CodeDirective['hashes']> = [...(written.hashes ?? [])];
	const what = new Set<string>();
	for (const [kind, suffix] of Object.entries(SUFFIXES) as [Scope, string][]) {
		const name = `${family}-src${suffix}`;
		const lacking = sorted(blocked.get(name)?.lacking ?? []);
		const entry = (resource: string) => (suffix ? { resource, kind } : resource);
		// Astro writes 'self' only while there is no resource.
		const hasNone = kind !== 'attribute' && !written.resources?.length;
		if (hasNone && lacking.some((it) => !isHash(it))) resources.push(entry("'self'"));
		for (const source of lacking) {
			const hash = source.slice(1, -1);
			if (isHash(source)) hashes.push(suffix ? { hash, kind } : hash);
			else resources.push(entry(source));
			what.add(isHash(source) || source === "'unsafe-hashes'" ? 'inline code' : source);
		}
	}
	const isStrict = family === 'script' && blocked.has('strictDynamic');
	if (isStrict) what.add('all files, under strictDynamic');
	const members = [
		resources.length > 0 && `resources: ${listOf(resources)}`,
		hashes.length > 0 && `hashes: ${listOf(hashes)}`,
		written.strictDynamic && `strictDynamic: ${!isStrict}`,
	];
	const check = what.has('inline code') ? 'If you trust that code, then in' : 'In';
	return {
		subject: `${family}-src`,
		message: `Astro's CSP blocks ${family === 'script' ? 'scripts' : 'stylesheets'} that pages need (${firstFew([...what], 3)}).`,
		hint: `${check} \`${policy.option}\`, write: ${family}Directive: { ${members.filter(Boolean).join(', ')} }`,
	};
}

/** Reports one warning for each line of Astro's configuration that has to change. */
export function reportBlocked(needs: Needs, report: SiteReport): void {
	for (const name of sorted(needs.blocked.keys())) {
		const blocked = needs.blocked.get(name) as Blocked;
		const warning = Object.hasOwn(LOADED, name)
			? directiveWarning(needs, name, blocked)
			: codeWarning(needs, name.startsWith('style') ? 'style' : 'script');
		for (const page of [undefined, ...blocked.pages]) report.add({ code: 'blocked-by-csp', ...warning }, page);
	}
}
