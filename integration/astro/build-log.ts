import type { AstroIntegrationLogger } from 'astro';
import { GutenbergError } from '../../src/errors/error.ts';
import type { Finding } from '../../src/report/site-report.ts';
import { describeWarnings, summarize } from '../../src/report/summary.ts';
import { isTask } from '../../src/report/tasks.ts';
import { counted } from '../../src/values/counted.ts';
import { seenPlugins } from '../publish/plugins/index.ts';
import type { Publication } from '../publish/publication.ts';

const URGENT_NOTES = ['login-as-slug', 'unconfirmed-type', 'unconfirmed-taxonomy', 'hidden-source', 'pages-base'];

/** Tasks, and notes about what may be private or lost under `pages.base`, do not wait for someone to open the report. */
function isSaid(finding: Finding): boolean {
	return finding.level === 'note' && (isTask(finding) || URGENT_NOTES.includes(finding.code));
}

function logWarnings(warnings: readonly Finding[], logger: AstroIntegrationLogger): void {
	for (const text of describeWarnings(warnings)) logger.warn(text);
}

/** With `strict`, ends the build at its warnings. */
export function failIfStrict({ open: { project, report } }: Publication, logger: AstroIntegrationLogger): void {
	const warnings = project.options.strict ? report.warnings() : [];
	if (warnings.length === 0) return;
	logWarnings(warnings, logger);
	throw new GutenbergError(
		'strict-warnings',
		`The build has ${counted(warnings.length, 'warning')}, and \`strict\` is on.`,
		'Follow the hints above, or turn `strict` off.',
	);
}

export async function logSummary({ open, rendered }: Publication, logger: AstroIntegrationLogger): Promise<void> {
	const { report } = open;
	const plugins = await seenPlugins(open);
	logWarnings(report.warnings(), logger);
	const findings = report.findings();
	for (const text of describeWarnings(findings.filter(isSaid))) logger.info(text);
	const blocks = { blocks: report.blocks(), templateBlocks: report.templateBlocks() };
	for (const line of summarize({ entries: rendered.count, ...blocks, findings, plugins })) logger.info(line);
	const { size } = rendered.renderedIds;
	if (size < rendered.count)
		logger.info(`Of the entries, ${size.toLocaleString('en')} had to be rendered. The others came from the cache.`);
	if (findings.length + plugins.length > 0)
		logger.info('`npx astro-gutenberg report --html report.html` writes the whole report.');
}
