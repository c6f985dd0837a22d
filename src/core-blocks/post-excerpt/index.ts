import { element } from '../../html/write.ts';
import { trimWords } from '../../render/text/trim-words.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, flagOf, numberOf, textOf, wrapText } from '../shared/index.ts';
import { dataFrom, linkToPost, postOf } from '../shared/summaries.ts';

/** One more than the editor's longest setting. The block then trims this excerpt again. */
const FIRST_CUT = 101;

const classOf = (part: string): string => `wp-block-post-excerpt__${part}`;

export const postExcerpt = defineCoreBlock({
	name: 'core/post-excerpt',
	deprecated: [textAlignInStyle],
	data: dataFrom(postOf, (post, scope) => {
		const { page } = scope;
		const long = page.content.excerpt(post, FIRST_CUT, textOf(scope, 'moreText') ? '' : undefined);
		const words = numberOf(scope, 'excerptLength') ?? FIRST_CUT;
		return { ...linkToPost(post, page), excerptHtml: trimWords(long, words, '&hellip;', page.site.settings.language) };
	}),
	render(scope, post) {
		const text = textOf(scope, 'moreText');
		const more = text && element('a', { class: classOf('more-link'), href: post.url }, text);
		const paragraph = (part: string, html: string): string => element('p', { class: classOf(part) }, html);
		const html =
			more && flagOf(scope, 'showMoreOnNewLine')
				? paragraph('excerpt', post.excerptHtml) + paragraph('more-text', more)
				: paragraph('excerpt', `${post.excerptHtml} ${more}`);
		return wrapText(scope, 'div', html);
	},
});
