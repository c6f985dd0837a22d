import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { docsOfWarning } from '../../src/errors/docs.ts';
import { adviceOf, GutenbergError, messageOf } from '../../src/errors/error.ts';
import { readTextFile } from '../../src/files/read-file.ts';
import { reportHtml } from '../../src/report/html.ts';
import { readManual } from '../../src/report/manual.ts';
import type { ReportData } from '../../src/report/site-report.ts';
import { reportTable } from '../../src/report/table.ts';
import { isTask } from '../../src/report/tasks.ts';
import { isThemed } from '../../src/site/options.ts';
import { siteFiles } from '../publish/files.ts';
import { forEachPost } from '../publish/for-each-post.ts';
import { NOT_FOUND } from '../publish/planned.ts';
import { seenPlugins } from '../publish/plugins/index.ts';
import { type OpenSite, openSite, publishedPosts } from '../publish/project.ts';
import { Publication } from '../publish/publication.ts';
import { checkCoverage } from '../publish/sitemap/coverage.ts';
import { type Command, jsonOutput } from './command.ts';
import { ownFolder } from './own-folder.ts';
import { reportLinks } from './report-links.ts';

/** Renders or borrows the theme's frame of every page, for what it has to report. */
async function checkFrames(publication: Publication): Promise<void> {
	const frames = await publication.frames();
	const pages = [...(await publication.plan()).pages.values()];
	await forEachPost([...pages, NOT_FOUND], (planned) => frames.outline(planned));
}

/** Renders the whole site and writes none of it. `paths` are those that it has a page for. */
async function examine(open: OpenSite): Promise<{ data: ReportData; paths: Set<string> }> {
	const publication = new Publication(open);
	const { rendered } = publication;
	const { site } = open.engine;
	const posts = publishedPosts(open);
	await forEachPost(posts, async (post) => {
		try {
			await rendered.summary(post);
			await rendered.pages(post);
		} catch (error) {
			const [message, hint] = [messageOf(error), adviceOf(error)];
			open.report.add({ code: 'refused-entry', subject: post.path, message, hint }, post.path);
		}
	});
	const paths = new Set(posts.map(({ path }) => path));
	// The plan would stop at an entry that is refused.
	if (!open.report.findings().some(({ code }) => code === 'refused-entry')) {
		if (isThemed(open.project.options)) await checkFrames(publication);
		// This follows the redirects, and so finds their loops.
		await siteFiles(publication);
		await checkCoverage(publication);
		for (const { path } of (await publication.plan()).pages.values()) paths.add(path);
	}
	rendered.cache.close();
	const { report } = open;
	const data: ReportData = {
		title: site.settings.title,
		entries: posts.length,
		blocks: report.blocks(),
		templateBlocks: report.templateBlocks(),
		findings: report.findings(),
		plugins: await seenPlugins(open),
	};
	return { data, paths };
}

/** `report --html export.xml` is an easy slip, and would replace what may be the only copy of a site. */
function checkReportFile(file: string): void {
	const stats = statSync(file, { throwIfNoEntry: false });
	if (!stats?.isFile() || stats.size === 0 || /\.html?$/i.test(file)) return;
	if (readTextFile(file).startsWith('<!doctype html>')) return;
	throw new GutenbergError(
		'invalid-command',
		`--html names ${file}, which exists and is no web page, so it is not replaced.`,
		'Give the name of the report, as in `astro-gutenberg report export.xml --html report.html`.',
	);
}

export const reportCommand: Command = {
	summary: 'Lists the work that is left, then the plugins, and every block type with how it is shown.',
	flags: {
		html: { value: 'file', help: 'Also write the report as a web page, with a filter and links to the pages.' },
		all: { help: 'List every finding and all its pages, not only the first of each kind.' },
		strict: { help: 'Exit with 1 if there is a warning, as the option does.' },
	},
	async run({ project, values, isJson, cwd, out, err }) {
		const [file] = values('html').map((it) => resolve(cwd, it));
		if (file) checkReportFile(file);
		// As in `astro dev`, images are then read but not encoded.
		const open = await openSite({ ...project, isDev: true });
		const { data, paths } = await examine(open);
		const isWhole = values('all').length > 0;
		const findings = data.findings.map((it) => ({ ...it, isTask: isTask(it), docs: docsOfWarning(it.code) }));
		out(isJson ? jsonOutput({ ...data, findings }) : reportTable(data, isWhole));
		if (file) {
			const manual = readManual(readTextFile(join(ownFolder(), 'docs/reference/messages.md')));
			mkdirSync(dirname(file), { recursive: true });
			writeFileSync(file, reportHtml(data, reportLinks(open, paths), isWhole, manual));
			err(`Wrote ${file}`);
		}
		const isStrict = project.options.strict || values('strict').length > 0;
		return isStrict && open.report.warnings().length > 0 ? 1 : 0;
	},
};
