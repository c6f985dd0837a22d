import { element } from '../../render/html.ts';
import { label } from '../../render/labels.ts';
import type { BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { recordOf } from '../saved-attributes.ts';
import { postOf } from '../summaries.ts';
import { wrap } from '../wrapper.ts';

export interface Footnote {
	id: string;
	contentHtml: string;
}

function parsed(saved: unknown, { page }: BlockScope): unknown {
	if (typeof saved !== 'string' || !saved) return saved;
	try {
		return JSON.parse(saved);
	} catch {
		page.report({
			code: 'invalid-footnotes',
			subject: 'core/footnotes',
			message: 'The footnotes are missing, because the entry\'s "footnotes" meta is not valid JSON.',
			hint: 'Open the entry in the editor and write them again.',
		});
		return undefined;
	}
}

function footnotesOf(scope: BlockScope): Footnote[] {
	const post = postOf(scope);
	const saved = post && parsed(scope.page.site.protectedMeta(post.id, 'footnotes'), scope);
	if (!post || !Array.isArray(saved)) return [];
	return saved.map(recordOf).map(({ id, content }) => ({ id: String(id ?? ''), contentHtml: String(content ?? '') }));
}

export const footnotes = defineRenderer({
	name: 'core/footnotes',
	data: (scope) => ({ footnotes: footnotesOf(scope) }),
	render(scope, data) {
		const items = data.footnotes.map(({ id, contentHtml }, index) => {
			const name = label(scope.page.options, 'Jump to footnote reference %s', index + 1);
			const back = element('a', { href: `#${id}-link`, 'aria-label': name }, '↩︎');
			return element('li', { id }, `${contentHtml} ${back}`);
		});
		return items.length > 0 ? wrap(scope, 'ol', items.join('')) : '';
	},
});
