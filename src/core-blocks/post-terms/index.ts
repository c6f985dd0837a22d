import { decodeHTML } from 'entities';
import { element } from '../../html/write.ts';
import { textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, nameHtml, straightHtml, textOf, wrapText } from '../shared/index.ts';
import { lackOfTaxonomy } from '../shared/lacks.ts';
import { postOf, summarizeTerm } from '../shared/summaries.ts';

const part = (name: string, html: string): string =>
	html && element('span', { class: `wp-block-post-terms__${name}` }, html);

export const postTerms = defineCoreBlock({
	name: 'core/post-terms',
	deprecated: [textAlignInStyle],
	recover: { needsSettings: true },
	data(scope) {
		const { page } = scope;
		const taxonomy = page.site.taxonomies().find(({ name, isPublic }) => isPublic && name === textOf(scope, 'term'));
		const ids = (taxonomy && postOf(scope)?.terms[taxonomy.name]) ?? [];
		return { terms: ids.flatMap((id) => page.site.term(id) ?? []).map((term) => summarizeTerm(term, page)) };
	},
	lack: (scope) => lackOfTaxonomy(scope, textOf(scope, 'term')),
	render(scope, { terms }) {
		if (terms.length === 0) return '';
		const links = terms.map(({ url, name }) => element('a', { href: url || undefined, rel: 'tag' }, nameHtml(name)));
		const separator = part('separator', straightHtml(decodeHTML(textOf(scope, 'separator'))) || ' ');
		const html =
			part('prefix', textOf(scope, 'prefix')) + links.join(separator) + part('suffix', textOf(scope, 'suffix'));
		return wrapText(scope, 'div', html, `taxonomy-${textOf(scope, 'term')}`);
	},
});
