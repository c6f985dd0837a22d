import { counted } from '../../../src/report/summary.ts';
import { nameOfRule, type RedirectRule } from '../../../src/site/redirects/rule.ts';
import { firstFew } from '../../../src/values/collections.ts';
import type { OpenSite } from '../project.ts';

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
