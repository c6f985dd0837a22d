/** What a theme's binding source may ask about an entry. Only published entries and their public meta are there to read. */

import type { Post, Site } from '../../site/model.ts';
import { formatDate } from '../../site/php-date.ts';
import { own } from '../../values/json.ts';
import { onText } from '../php/library/strings.ts';
import { type Callable, fromJson, type Library, toInteger, toText, Unknown, type Value } from '../php/values.ts';

/** `current` gives the id of the entry whose block is being bound. */
export function postFunctions(site: Site, current: () => number | undefined): Library {
	/** `position` is that of the argument which names the entry. */
	const ofPost = (name: string, read: (post: Post, args: Value[]) => Value | undefined, position = 0): Library => {
		const run: Callable = (args) => {
			const id = current();
			if (id === undefined) return new Unknown(`${name}()`);
			const post = site.post(toInteger(args[position]) || id);
			return post ? (read(post, args) ?? new Unknown(`${name}()`)) : false;
		};
		return { [name]: run };
	};
	const fieldOf = ({ id, titleHtml, slug, excerptHtml }: Post, [field]: Value[]): Value | undefined =>
		field === 'post_content'
			? site.content(id)
			: own({ post_title: titleHtml, post_name: slug, post_excerpt: excerptHtml }, toText(field));
	const formatOf = ({ terms }: Post): Value =>
		site.term(terms.post_format?.[0] ?? 0)?.slug.replace('post-format-', '') ?? false;
	const metaOf = ({ meta }: Post, [, key, isSingle]: Value[]): Value | undefined =>
		isSingle && !toText(key).startsWith('_') ? fromJson(own(meta, toText(key)) ?? '') : undefined;
	const dateOf = (date: string, format?: Value): string =>
		formatDate(date, toText(format) || site.settings.dateFormat, site.settings);
	return {
		...ofPost('get_the_id', ({ id }) => id),
		...ofPost('get_the_title', ({ titleHtml }) => titleHtml),
		...ofPost('get_permalink', ({ path }) => site.url(path)),
		...ofPost('get_post_type', ({ type }) => type),
		...ofPost('get_post_format', formatOf),
		...ofPost('get_post_field', fieldOf, 1),
		...ofPost('get_the_content', ({ id }) => site.content(id), 2),
		...ofPost('get_post_meta', metaOf),
		...ofPost('get_the_date', ({ date }, [format]) => dateOf(date, format), 1),
		...ofPost('get_the_modified_date', ({ modified }, [format]) => dateOf(modified, format), 1),
		...ofPost('is_sticky', ({ sticky }) => sticky),
		...ofPost('comments_open', ({ commentsOpen }) => commentsOpen),
		...ofPost('get_comments_number', ({ commentCount }) => String(commentCount)),
		...ofPost(
			'get_comments_link',
			({ path, commentCount }) => `${site.url(path)}#${commentCount ? 'comments' : 'respond'}`,
		),
		get_post_format_string: onText((format = '') => (format || 'standard').replace(/^./, (it) => it.toUpperCase())),
	};
}
