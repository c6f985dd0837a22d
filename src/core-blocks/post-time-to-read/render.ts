import { escapeHtml } from '../../html/write.ts';
import { label, pluralLabel } from '../../render/labels.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { applyMore } from '../../render/text/more.ts';
import { countsCharacters } from '../../render/text/trim-words.ts';
import { flagOf, numberOf, textOf } from '../saved-attributes.ts';
import { postOf } from '../summaries.ts';
import { textAlignClass, wrap } from '../wrapper.ts';
import { textLength } from './word-count.ts';

const WORDS_A_MINUTE = 189;

const rounded = (minutes: number): number => Math.max(1, Math.round(minutes));

function timeText(scope: BlockScope, minutes: number): string {
	const { options, site } = scope.page;
	if (!flagOf(scope, 'displayAsRange')) {
		return pluralLabel(options, '%s minutes', { count: rounded(minutes), language: site.settings.language });
	}
	const least = rounded(minutes * 0.8);
	return label(options, '%1$s–%2$s minutes', least, Math.max(least + 1, rounded(minutes * 1.2)));
}

export const postTimeToRead = defineRenderer({
	name: 'core/post-time-to-read',
	data(scope) {
		const { page } = scope;
		const post = postOf(scope);
		if (!post) return null;
		const { language } = page.site.settings;
		const unit = countsCharacters(language) ? 'characters' : 'words';
		// In a list, WordPress counts only the teaser.
		const count = textLength(applyMore(page.site.content(post.id), post, page), unit);
		const minutes = count / (Math.abs(numberOf(scope, 'averageReadingSpeed') ?? 0) || WORDS_A_MINUTE);
		const text =
			textOf(scope, 'displayMode') === 'words'
				? pluralLabel(page.options, `%s ${unit}`, { count, language })
				: timeText(scope, minutes);
		return { count, unit, minutes: rounded(minutes), text };
	},
	render: (scope, data) => (data ? wrap(scope, 'div', escapeHtml(data.text), textAlignClass(scope)) : ''),
});
