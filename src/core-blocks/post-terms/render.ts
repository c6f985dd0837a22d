import { decodeHTML } from 'entities';
import { element } from '../../html/write.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { textOf } from '../saved-attributes.ts';
import { postOf, summarizeTerm } from '../summaries.ts';
import { nameHtml, straightHtml, wrapText } from '../wrapper.ts';

const part = (name: string, html: string): string =>
	html && element('span', { class: `wp-block-post-terms__${name}` }, html);

export const postTerms = defineRenderer({
	name: 'core/post-terms',
	data(scope) {
		const { page } = scope;
		const taxonomy = page.site.taxonomies().find(({ name, isPublic }) => isPublic && name === textOf(scope, 'term'));
		const ids = (taxonomy && postOf(scope)?.terms[taxonomy.name]) ?? [];
		return { terms: ids.flatMap((id) => page.site.term(id) ?? []).map((term) => summarizeTerm(term, page)) };
	},
	render(scope, { terms }) {
		if (terms.length === 0) return '';
		const links = terms.map(({ url, name }) => element('a', { href: url || undefined, rel: 'tag' }, nameHtml(name)));
		const separator = part('separator', straightHtml(decodeHTML(textOf(scope, 'separator'))) || ' ');
		const html =
			part('prefix', textOf(scope, 'prefix')) + links.join(separator) + part('suffix', textOf(scope, 'suffix'));
		return wrapText(scope, 'div', html, `taxonomy-${textOf(scope, 'term')}`);
	},
});
