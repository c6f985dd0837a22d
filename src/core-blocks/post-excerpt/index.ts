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
		const words = numberOf(scope, 'excerptLength') ?? FIRST_CUT;
		// One word more than the block keeps gives the same result, sooner.
		const cut = words > 0 ? Math.min(FIRST_CUT, Math.ceil(words) + 1) : FIRST_CUT;
		const long = page.content.excerpt(post, cut, textOf(scope, 'moreText') ? '' : undefined);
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
