/** What `init` found and did, for a terminal and as JSON. */

import { docsLine, docsOfWarning } from '../../../src/errors/docs.ts';
import { firstFew } from '../../../src/values/collections.ts';
import { printable } from '../../../src/values/printable.ts';
import { columns, jsonOutput } from '../command.ts';
import { propertyOf, type Setting } from './code.ts';
import type { Change } from './files.ts';
import type { Found } from './survey.ts';

export interface Outcome {
	found: Found;
	gains: string[];
	/** Those that were written. */
	settings: Setting[];
	changes: Change[];
	/** The configuration that could not be edited, and what it needs. */
	byHand?: { file: string; lines: string[] };
	advice: string[];
	next: string[];
}

/** A large site's export may have hundreds of parts. */
export const SHOWN_FILES = 5;
const KINDS = { rest: 'through the REST API', graphql: 'through WPGraphQL' };

function themeLine({ theme: { name, kind } }: Found): string {
	if (kind) return name ? `${name}, a ${kind} theme` : `A ${kind} theme`;
	return name ?? 'The source does not say.';
}

function credentialsLine({ found: { source, isSignedIn }, gains }: Outcome): string {
	if (source.kind === 'files') return 'None are needed, and they would add nothing.';
	if (isSignedIn) return 'Those in the environment were used.';
	return `None, so the site was read as a visitor. They would add: ${gains.join('; ')}. See .env.example.`;
}

function foundLines(outcome: Outcome): string[] {
	const { source, title, languages, entries, plugins } = outcome.found;
	const counts = entries.map(({ label, count }) => `${label}: ${count.toLocaleString('en')}`);
	const [first = 'None were seen.', ...others] = plugins.map((it) => `${it.title}: ${it.outcome}`);
	return columns([
		['Site', title || 'It has no title.'],
		['Source', source.kind === 'files' ? firstFew(source.paths, SHOWN_FILES) : `${source.url}, ${KINDS[source.kind]}`],
		['Theme', themeLine(outcome.found)],
		['Languages', languages.map(({ name, tag }) => `${name}, ${tag}`).join('; ')],
		['Entries', counts.join(', ') || 'None are published.'],
		['Plugins', first],
		...others.map((it): [string, string] => ['', it]),
		['Credentials', credentialsLine(outcome)],
	]);
}

export function outcomeText(outcome: Outcome): string {
	const { found, settings, changes, byHand, advice, next } = outcome;
	const indented = (lines: readonly string[], mark = ''): string[] => lines.map((it) => `  ${mark}${it}`);
	const section = (heading: string, lines: readonly string[]): string[] =>
		lines.length > 0 ? [heading, ...lines] : [];
	const warnings = found.warnings.map(({ code, message, hint }) =>
		[message, hint, docsLine(docsOfWarning(code))].filter(Boolean).join(' '),
	);
	const files = changes.map(({ path, action }): [string, string] => [
		action === 'created' ? 'created' : 'added to',
		path,
	]);
	const sections = [
		section('Found', foundLines(outcome)),
		section('Warnings', indented(warnings, '- ')),
		section('Options', indented(settings.flatMap((it) => [propertyOf(it), `  ${it.why}`]))),
		changes.length > 0
			? section('Files', columns(files))
			: [`Nothing was changed${byHand ? '' : ', since the project is set up already'}.`],
		section(`${byHand?.file} is not safe to edit, so it is as it was. Add these to it:`, indented(byHand?.lines ?? [])),
		section('Left to do', indented(advice, '- ')),
		section('Next', indented(next)),
	];
	return sections
		.filter((lines) => lines.length > 0)
		.map((lines) => lines.map(printable).join('\n'))
		.join('\n\n');
}

export function outcomeJson(root: string, { found, gains, settings, changes, byHand, advice, next }: Outcome): string {
	const { source, title, home, theme, languages, entries, plugins, isSignedIn, warnings } = found;
	const entryOf = ({ name, value }: Setting): [string, unknown] => [name, value];
	return jsonOutput({
		root,
		source,
		title,
		home: home?.href,
		theme: { name: theme.name, kind: theme.kind },
		languages,
		entries,
		plugins,
		credentials: { used: isSignedIn, wouldAdd: gains },
		warnings,
		options: Object.fromEntries(settings.map(entryOf)),
		files: changes.map(({ path, action }) => ({ path, action })),
		byHand,
		advice,
		next,
	});
}
