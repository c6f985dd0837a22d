/** Values that Divi fills in from the entry or the site. */
import { escapeHtml } from '../../html/write.ts';
import { formatDate } from '../../site/php-date.ts';
import type { RewriteContext } from '../../site/rewrite.ts';
import { asObject, type JsonObject, own, parseJson, scalarText } from '../../values/json.ts';

/** Divi 4's, with JSON in base64, and Divi 5's. */
const TOKEN = /@ET-DC@([\w+/=]*)@|\$variable\((\{(?:[^$]|\$(?!variable))*?\})\)\$/g;

/** HTML, or nothing if the source does not have it. */
function htmlOf(name: string, settings: JsonObject, { post, site, now }: RewriteContext): string | undefined {
	const escaped = (text: string | undefined): string | undefined => text && escapeHtml(text);
	const date = (iso: string): string => {
		const { date_format: chosen = 'default', custom_date_format: custom } = settings;
		const format = chosen === 'default' ? site.settings.dateFormat : scalarText(chosen === 'custom' ? custom : chosen);
		return escapeHtml(formatDate(iso, format, site.settings));
	};
	if (name.startsWith('post_link_url')) {
		const id = settings.post_id ? Number(settings.post_id) : (post?.id ?? 0);
		const path = site.post(id)?.path;
		return escaped(path ? site.url(path) : site.media(id)?.url);
	}
	const key = name === 'post_meta_key' ? scalarText(settings.meta_key) : /^custom_meta_(.+)/.exec(name)?.[1];
	if (key) {
		const value = own(post?.meta ?? {}, key);
		return value === undefined
			? undefined
			: settings.enable_html === 'on'
				? scalarText(value)
				: escaped(scalarText(value));
	}
	const terms = (taxonomy: string): string =>
		(own(post?.terms ?? {}, taxonomy) ?? []).map((id) => escaped(site.term(id)?.name)).join(', ');
	const values: Record<string, () => string | undefined> = {
		post_title: () => post?.titleHtml,
		post_excerpt: () => post?.excerptHtml,
		post_date: () => post && date(post.date),
		post_modified_date: () => post && date(post.modified),
		post_author: () => escaped(site.author(post?.author ?? 0)?.name),
		post_categories: () => terms(scalarText(settings.category_type) || 'category'),
		post_tags: () => terms(scalarText(settings.category_type) || 'post_tag'),
		post_comment_count: () => post?.commentCount.toString(),
		post_featured_image: () => escaped(site.media(post?.featuredMedia ?? 0)?.url) ?? '',
		site_title: () => escaped(site.settings.title),
		site_tagline: () => escaped(site.settings.tagline),
		site_logo: () => escaped(site.media(site.settings.logo ?? 0)?.url),
		home_url: () => escaped(site.url('/')),
		current_date: () => date(now()),
	};
	return own(values, name)?.();
}

export function withDynamicContent(text: string, context: RewriteContext): string {
	return text.replace(TOKEN, (_, base64: string | undefined, json: string | undefined) => {
		const token = asObject(parseJson(json ?? Buffer.from(base64 ?? '', 'base64').toString()));
		// Divi 5's colours, fonts and sizes are variables too, and are kept in the site's options.
		if (json && token.type !== 'content') return '';
		const { content, name: given = content, settings: saved } = json ? asObject(token.value) : token;
		const [name, settings] = [scalarText(given), asObject(saved)];
		const value = htmlOf(name, settings, context);
		if (value === undefined) {
			context.report({
				code: 'builder-element',
				subject: `dynamic content ${name}`,
				message: `The source has no value for Divi's dynamic content ${name}, so it is left out.`,
				hint: 'Write the value into the module, or build from the live site.',
			});
		}
		return value ? scalarText(settings.before) + value + scalarText(settings.after) : '';
	});
}
