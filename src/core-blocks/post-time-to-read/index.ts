import { escapeHtml } from '../../html/write.ts';
import { label, pluralLabel } from '../../render/labels.ts';
import { applyMore } from '../../render/text/more.ts';
import { countsCharacters } from '../../render/text/trim-words.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { type BlockScope, defineCoreBlock, flagOf, numberOf, textAlignClass, textOf, wrap } from '../shared/index.ts';
import { dataFrom, postOf } from '../shared/summaries.ts';

const TAG = /<\/?[a-z][^<>]*>/gi;
const COMMENT = /<!--[\s\S]*?(?:-->|$)/g;
const ENTITY = /&[^\s&;]{1,32};/g;
/** Digits, punctuation and symbols, which make no word by themselves. */
const NOT_LETTERS = /[!-@[-`{-~\u0080-\u00bf×÷\u2000-\u2bff\u2e00-\u2e7f]/g;

/** The length of saved content as the editor counts it: in words, or in characters without spaces. */
function textLength(html: string, unit: 'words' | 'characters'): number {
	const text = html
		.replace(TAG, '\n')
		.replace(COMMENT, '')
		.replace(/&nbsp;|&#160;/gi, ' ');
	if (unit === 'characters') return text.replace(ENTITY, 'a').match(/\S/gu)?.length ?? 0;
	return text.replace(ENTITY, '').replace(/--|—/g, ' ').replace(NOT_LETTERS, '').match(/\S+/g)?.length ?? 0;
}

const WORDS_A_MINUTE = 189;

const rounded = (minutes: number): number => Math.max(1, Math.round(minutes));

function timeText(scope: BlockScope, minutes: number): string {
	if (!flagOf(scope, 'displayAsRange')) return pluralLabel(scope.page, '%s minutes', rounded(minutes));
	const least = rounded(minutes * 0.8);
	return label(scope.page.options, '%1$s–%2$s minutes', least, Math.max(least + 1, rounded(minutes * 1.2)));
}

export const postTimeToRead = defineCoreBlock({
	name: 'core/post-time-to-read',
	deprecated: [textAlignInStyle],
	data: dataFrom(postOf, (post, scope) => {
		const { page } = scope;
		const unit = countsCharacters(page.site.settings.language) ? 'characters' : 'words';
		// In a list, WordPress counts only the teaser.
		const count = textLength(applyMore(page.site.content(post.id), post, page), unit);
		const minutes = count / (Math.abs(numberOf(scope, 'averageReadingSpeed') ?? 0) || WORDS_A_MINUTE);
		const showsCount = textOf(scope, 'displayMode') === 'words';
		const text = showsCount ? pluralLabel(page, `%s ${unit}`, count) : timeText(scope, minutes);
		return { count, unit, minutes: rounded(minutes), text };
	}),
	render: (scope, data) => wrap(scope, 'div', escapeHtml(data.text), textAlignClass(scope)),
});
