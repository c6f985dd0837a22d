import { element } from '../../html/write.ts';
import { label } from '../../render/labels.ts';
import { withoutGuarded } from '../../render/shortcodes/guarded.ts';
import { asObject, parseJson, scalarText } from '../../values/json.ts';
import { type BlockScope, defineCoreBlock, wrap } from '../shared/index.ts';
import { postOf } from '../shared/summaries.ts';

export interface Footnote {
	id: string;
	number: number;
	contentHtml: string;
}

function parsed(saved: unknown, { page }: BlockScope): unknown {
	if (typeof saved !== 'string' || !saved) return saved;
	const notes = parseJson(saved);
	if (notes === undefined) {
		page.report({
			code: 'invalid-footnotes',
			subject: 'core/footnotes',
			message: 'The footnotes are missing, because the entry\'s "footnotes" meta is not valid JSON.',
			hint: 'Open the entry in the editor and write them again.',
		});
	}
	return notes;
}

function footnotesOf(scope: BlockScope): Footnote[] {
	const { page } = scope;
	const post = postOf(scope);
	const saved = post && parsed(page.site.protectedMeta(post.id, 'footnotes'), scope);
	if (!post || !Array.isArray(saved)) return [];
	const markup = page.site.content(post.id);
	const shown = withoutGuarded(markup, page);
	// A note whose reference lies in members-only text is left out with that text.
	const isGuarded = (id: string): boolean => shown !== markup && !shown.includes(id) && markup.includes(id);
	return saved
		.map(asObject)
		.map(({ id, content }, index) => ({ id: scalarText(id), number: index + 1, contentHtml: scalarText(content) }))
		.filter(({ id }) => !isGuarded(id));
}

export const footnotes = defineCoreBlock({
	name: 'core/footnotes',
	data: (scope) => ({ footnotes: footnotesOf(scope) }),
	lack(scope) {
		const { site } = scope.page;
		const post = postOf(scope);
		if (!post || site.protectedMeta(post.id, 'footnotes') || !site.content(post.id).includes(' data-fn='))
			return undefined;
		return {
			reason: 'the text refers to footnotes, and the source lacks the entry\'s "footnotes" meta',
			fix: 'Write the footnotes again in the editor, or add that meta to the source.',
		};
	},
	render(scope, data) {
		const items = data.footnotes.map(({ id, number, contentHtml }, index) => {
			const name = label(scope.page.options, 'Jump to footnote reference %s', number);
			const back = element('a', { href: `#${id}-link`, 'aria-label': name }, '↩︎');
			return element('li', { id, value: number !== index + 1 && number }, `${contentHtml} ${back}`);
		});
		return items.length > 0 ? wrap(scope, 'ol', items.join('')) : '';
	},
});
