/** Dynamic tags, such as `{{post_title link:post|trunc:20}}`, in a block's text and attributes. */

import type { PluginTools } from '../../core-blocks/plugin-tools.ts';
import { autop } from '../../html/autop.ts';
import { stripTags } from '../../html/strip-tags.ts';
import { tagsIn } from '../../html/tag.ts';
import { forAttribute } from '../../html/write.ts';
import type { BlockScope } from '../../render/page.ts';
import { own } from '../../values/json.ts';
import { postOf } from './query.ts';
import { TAGS, type TagCall } from './tags.ts';

/** The editor's link field puts a scheme before a tag, which goes with it. */
const TAG = new RegExp(String.raw`(?:https?://)?\{\{(${Object.keys(TAGS).join('|')})(?:\s([^}]{1,2000}))?\}\}`, 'g');

/** The tag that gives each target of the option `link`. */
const LINKS: Readonly<Record<string, string>> = {
	post: 'post_permalink',
	post_meta: 'post_meta',
	comments: 'comments_url',
	author_meta: 'author_meta',
	author_archive: 'author_archives_url',
	author_email: 'author_meta',
};

const CASES: Readonly<Record<string, (text: string) => string>> = {
	lower: (text) => text.toLowerCase(),
	upper: (text) => text.toUpperCase(),
	title: (text) => text.replace(/(?<!\S)\S/gu, (letter) => letter.toUpperCase()),
};

function optionsIn(text: string): TagCall['options'] {
	const pairs = text
		.trimStart()
		.split(/(?<!\\)\|/)
		.map((pair) => /^([^:]*):?(.*)$/s.exec(pair.replace(/\\([:|])/g, '$1')) ?? []);
	return Object.fromEntries(pairs.map(([, key, value]) => [key, value]));
}

function truncated(html: string, { options, scope, tools }: TagCall): string {
	const [size, unit] = options.trunc?.split(',') ?? [];
	const count = Number.parseInt(size ?? '', 10);
	if (!count) return html;
	if (unit?.startsWith('words')) return tools.trimWords(html, count, '', scope.page.site.settings.language);
	// The plugin cuts bytes, and so may cut a letter or a tag in two.
	const letters = stripTags(html).match(/&#?\w{1,32};|./gsu) ?? [];
	return letters.length > count ? letters.slice(0, count).join('') : html;
}

/** Applies the options that every tag has, in the plugin's order. */
function withOptions(value: string, call: TagCall): string {
	const { replace, trim, case: letterCase = '', wpautop, link = '' } = call.options;
	let html = truncated(value, call);
	const [search, replacement, more] = replace?.split(',').map((it) => it.replace(/\\(.)|["']/g, '$1')) ?? [];
	if (search && replacement !== undefined && more === undefined) html = html.split(search).join(replacement);
	if (trim !== undefined) html = trim === 'left' ? html.trimStart() : trim === 'right' ? html.trimEnd() : html.trim();
	const recase = own(CASES, letterCase);
	if (recase) html = html.replace(/<[^<>]*>|&#?\w+;|([^<&]+)/g, (all, text?: string) => (text ? recase(text) : all));
	if (wpautop !== undefined) html = autop(html);
	const [target = '', key = 'user_email'] = link.split(',');
	const url = own(TAGS, own(LINKS, target) ?? '')?.({ ...call, options: { key } });
	return url ? `<a href="${forAttribute(url)}">${html}</a>` : html;
}

function valueFor(name: string, options: TagCall['options'], scope: BlockScope, tools: PluginTools): string {
	const { page } = scope;
	const call: TagCall = {
		options,
		scope,
		tools,
		post: () => (options.id === undefined ? postOf(scope) : page.site.post(Number(options.id))),
		lacks: (why) =>
			void page.report({
				code: 'unfilled-tag',
				subject: `{{${name}}}`,
				variant: why,
				message: `The dynamic tag {{${name}}} has no value here, since ${why}. Its block is left out if it requires the tag.`,
				hint: `Build from the live site, or give ${scope.name} a component.`,
				blockPath: scope.path,
			}),
	};
	return withOptions(own(TAGS, name)?.(call) ?? '', call);
}

/** A piece of a block's own HTML with its tags filled in. There is none if a tag that the block requires is empty. */
export function fillTags(html: string, scope: BlockScope, tools: PluginTools): string | undefined {
	if (!html.includes('{{')) return html;
	tools.reportTemplateTags(html.replace(TAG, ''), scope);
	const tags = [...tagsIn(html)];
	let isComplete = true;
	const filled = html.replace(TAG, (_, name: string, text = '', index = 0) => {
		const options = optionsIn(text);
		const value = valueFor(name, options, scope, tools);
		if ((value === '' || value === '0') && options.required !== 'false') isComplete = false;
		return tags.some(({ start, end }) => start < index && index < end) ? forAttribute(value) : value;
	});
	return isComplete ? filled : undefined;
}
