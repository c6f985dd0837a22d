import { needsQuery } from '../../../../src/site/redirects/match.ts';
import { isError } from '../../../../src/site/redirects/rule.ts';
import { groupBy } from '../../../../src/values/collections.ts';
import { givesWayToFiles, type HostRule } from '../host-rules.ts';
import { canBeFile } from '../pages.ts';
import { decodedRegex, encodedRegex, queryRegex, requestPath, targetOf } from './encoding.ts';
import { after, checkLength, type Format, type FormatContext, sayEach } from './format.ts';

const FILE = '.htaccess';
const MAX_LINE = 8000;
/** Apache reads the file for every request, so more uploads than this have their rules in their own folders. */
const MAX_UPLOADS_AT_ROOT = 500;

/** Only the request's first line has the address as it was sent. */
const ADDRESS = [
	'RewriteCond %{THE_REQUEST} "^\\S+\\s+(([^?\\s]+)\\S*)"',
	'RewriteRule ^ - [E=WORDPRESS_ADDRESS:%1,E=WORDPRESS_PATH:%2]',
];
const NO_FILE = ['', '/index.html', '.html'].map(
	(ending) => `RewriteCond %{REQUEST_FILENAME}%{PATH_INFO}${ending} !-f`,
);

/** `folder` is the file's, from the host's root. */
function linesOf(rule: HostRule, folder: string): string[] {
	const { status, isPattern, host, query, ignoresCase, to = '', otherParameters = 'pass' } = rule;
	const anyCase = ignoresCase ? ' [NC]' : '';
	// Apache would put the query after a fragment. It refuses a `?` in a group, so a pattern sees one only if it must.
	const seesQuery = isPattern && needsQuery(rule);
	const passes = !seesQuery && otherParameters === 'pass' && !to.includes('#');
	const queryFlag = passes ? (to.includes('?') ? ['QSA'] : []) : ['QSD'];
	const flags = [`R=${status}`, 'L', ...(isError(status) ? [] : ['NE', ...queryFlag])];
	const target = isError(status)
		? '-'
		: `"${targetOf(
				rule,
				(number) => `%${number}`,
				(part) => part.replaceAll('%', '\\%'),
			)}"`;
	const lines = isPattern
		? [
				...(host ? [`RewriteCond %{HTTP_HOST} "${decodedRegex(host, true)}(?::\\d+)?$" [NC]`] : []),
				...(givesWayToFiles(rule) ? NO_FILE : []),
				`RewriteCond %{ENV:WORDPRESS_${seesQuery ? 'ADDRESS' : 'PATH'}} "${encodedRegex(rule)}"${anyCase}`,
				`RewriteRule ^ ${target} [${flags.join()}]`,
			]
		: [
				...(query ? [`RewriteCond %{QUERY_STRING} "^${queryRegex(rule)}"${anyCase}`] : []),
				`RewriteRule "${decodedRegex(rule.from.slice(folder.length), rule.mindsSlash)}$" ${target} [${[...flags, ...(ignoresCase ? ['NC'] : [])].join()}]`,
			];
	return lines.map((line) => checkLength(line, MAX_LINE));
}

function fileOf(rules: readonly HostRule[], folder: string, context: FormatContext): [name: string, text: string] {
	const name = folder.slice(context.base.length) + FILE;
	const own = context.own(name);
	const lines = sayEach(rules, context, (rule) => linesOf(rule, folder));
	const hasGonePage = rules.some(({ status }) => status === 410) && !/^\s*ErrorDocument\s+410/im.test(own);
	const notFound = `${requestPath(context.base)}404.html`;
	const text = after(own, [
		...(hasGonePage && context.served().includes(notFound) ? [`ErrorDocument 410 ${notFound}`] : []),
		'<IfModule mod_rewrite.c>',
		'RewriteEngine On',
		...(rules.some(({ isPattern }) => isPattern) ? ADDRESS : []),
		...lines,
		'</IfModule>',
	]);
	return [name, text];
}

export const apache: Format = (rules, context) => {
	const { base } = context;
	const folderOf = ({ from }: HostRule): string => from.replace(/[^/]*$/, '');
	const uploads = rules.filter(({ isOldUpload }) => isOldUpload);
	const folders = new Set(uploads.length > MAX_UPLOADS_AT_ROOT ? uploads.map(folderOf).filter(canBeFile) : []);
	const nearest = (folder: string): string =>
		folder.length <= base.length ? base : folders.has(folder) ? folder : nearest(folder.replace(/[^/]*\/$/, ''));
	// A folder with rules of its own does not get those above it.
	const groups = groupBy(rules, (rule) => (rule.isPattern ? new Set([base, ...folders]) : [nearest(folderOf(rule))]));
	return Object.fromEntries(
		[...new Set([base, ...folders])].map((folder) => fileOf(groups.get(folder) ?? [], folder, context)),
	);
};
