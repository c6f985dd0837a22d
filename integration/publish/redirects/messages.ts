import { folderRules } from '../../../src/site/redirects/former-folders.ts';
import { nameOfRule, type RedirectRule } from '../../../src/site/redirects/rule.ts';
import { firstFew, groupBy } from '../../../src/values/collections.ts';
import { counted } from '../../../src/values/counted.ts';
import type { OpenSite } from '../project.ts';
import type { Redirects } from './gather.ts';
import type { HostRule } from './host-rules.ts';
import { canBeFile } from './pages.ts';

type Reporting = Pick<OpenSite, 'report'>;

export function reportLoop({ report }: Reporting, from: string): void {
	report.add({
		code: 'redirect-loop',
		subject: from,
		message: `The redirect from ${from} goes round in a loop, so it is left out.`,
		hint: 'Mend or remove one of the rules on its way.',
	});
}

export function reportLeftOut({ report }: Reporting, rule: Pick<RedirectRule, 'from' | 'query' | 'isOwn'>): void {
	const name = nameOfRule(rule);
	report.add({
		code: 'redirect-left-out',
		subject: name,
		message: `The rule for ${name} is left out, since the site keeps a page or a file at that address.`,
		hint: 'A rule gives way to your own files, to uploads, and to a page that it would lead back to in a loop.',
	});
}

export function reportLostTargets({ report }: Reporting, names: readonly string[]): void {
	if (names.length === 0) return;
	report.add({
		code: 'redirect-to-nothing',
		subject: 'redirects',
		message: `The site has no page at the end of ${counted(names.length, 'redirect')}: from ${firstFew(names, 20, '.')}`,
		hint: 'Publish their targets, or change the rules.',
		level: 'note',
	});
}

const listed = (names: readonly string[]): string => `${counted(names.length, 'redirect')} (${firstFew(names, 20)})`;

type Reasons = ReadonlyMap<HostRule, string>;

/** One finding for each reason. */
export function reportFormat({ report }: Reporting, format: string, leftOut: Reasons, differing: Reasons): void {
	const namesBy = (reasons: Iterable<[HostRule, string]>): [string, string[]][] =>
		Array.from(
			groupBy(reasons, ([rule, reason]) => (rule.isOptional ? [] : [reason])),
			([reason, some]) => [reason, [...new Set(some.map(([{ name }]) => name))]],
		);
	for (const [reason, names] of namesBy(leftOut)) {
		report.add({
			...{ code: 'redirect-not-written', subject: format, variant: reason },
			message: `The redirects file for ${format} leaves out ${listed(names)}: ${reason}.`,
			hint: "Add such a rule in the host's own settings, or rewrite it as plain addresses.",
		});
	}
	for (const [reason, names] of namesBy([...differing].filter(([rule]) => !leftOut.has(rule)))) {
		const message = `In the redirects file for ${format}, ${listed(names)} will not work exactly as in WordPress: ${reason}.`;
		report.add({ code: 'redirect-differs', subject: format, variant: reason, message, level: 'note' });
	}
}

/** For a build that has no format and no server. An address that is gone gets the host's 404, which will do. */
export function reportNoFormat({ report, project }: OpenSite, { plain, patterns }: Redirects): void {
	const needing = [...plain.filter(({ isRule, from, query }) => isRule && (query || !canBeFile(from))), ...patterns];
	const names = [...needing, ...folderRules(project.options)].flatMap((rule) =>
		rule.to === undefined ? [] : nameOfRule(rule),
	);
	if (names.length === 0) return;
	report.add({
		...{ code: 'redirect-not-written', subject: 'formats' },
		message: `The build leaves out ${listed(names)}, because a redirect with a pattern, a query or an address that no file can have cannot be written as an HTML page.`,
		hint: "Name your host in `redirects.formats`: 'netlify', 'cloudflare', 'vercel', 'apache' or 'nginx'.",
	});
}

export function reportUnreadVercelFile({ report }: Reporting): void {
	report.add({
		...{ code: 'redirect-not-written', subject: 'vercel.json' },
		message: 'Vercel reads vercel.json before it runs a build, so it will not see the redirects that this build wrote.',
		hint: "Add Astro's adapter with `npx astro add vercel`, or build elsewhere and deploy the output folder.",
	});
}
