import { element } from '../../html/write.ts';
import { pluralLabel } from '../../render/labels.ts';
import type { Term } from '../../site/model.ts';
import { isThemed } from '../../site/options.ts';
import { compareValues } from '../../site/text.ts';
import { type BlockScope, defineCoreBlock, flagOf, numberOf, straightHtml, textOf, wrap } from '../shared/index.ts';
import { lackOfTaxonomy } from '../shared/lacks.ts';
import { summarizeTerm } from '../shared/summaries.ts';
import { publicTerms } from '../terms-query/index.ts';

/** PHP's natural order: numbers by their value, no spaces, and other characters by their code with ASCII's case folded. */
function naturalKey({ name }: Term): string {
	return name
		.replace(/[a-z]+/g, (letters) => letters.toUpperCase())
		.replace(/\d+/g, (digits) => digits.padStart(20, '0'))
		.replace(/\s/g, '');
}

/**
 * WordPress leaves ties to the database's row order, which no source tells. It is that of the ids on a site that has
 * grown, and that of the names after an import. The theme's layout takes the first, and other layouts keep the second.
 */
function mostUsed(scope: BlockScope): Term[] {
	const { options, site } = scope.page;
	const thenBy = isThemed(options) ? 'id' : 'name';
	const limit = Math.abs(numberOf(scope, 'numberOfTags') ?? 0) || undefined;
	const query = { hasEntries: 'or-below', orderBy: 'count', order: 'desc', thenBy, limit } as const;
	return publicTerms(textOf(scope, 'taxonomy'), query, site)
		.map((term) => ({ term, key: naturalKey(term) }))
		.sort((a, b) => compareValues(a.key, b.key))
		.map(({ term }) => term);
}

/** Sizes follow the logarithm of the count, so that one busy tag does not flatten the rest. */
const weightOf = ({ count }: Term): number => Math.round(Math.log10(count + 1) * 100);

export const tagCloud = defineCoreBlock({
	name: 'core/tag-cloud',
	recover: { needsSettings: true },
	data(scope) {
		const terms = mostUsed(scope);
		const smallest = Number.parseFloat(textOf(scope, 'smallestFontSize')) || 0;
		const largest = Number.parseFloat(textOf(scope, 'largestFontSize')) || 0;
		const unit = /^[\d.]+([a-z%]+)$/i.exec(textOf(scope, 'smallestFontSize'))?.[1] ?? 'pt';
		const weights = terms.map(weightOf).sort((a, b) => a - b);
		const lightest = weights[0] ?? 0;
		const step = (largest < smallest ? 1 : largest - smallest) / ((weights.at(-1) ?? 0) - lightest || 1);
		const sizeOf = (term: Term): number => Number((smallest + (weightOf(term) - lightest) * step).toPrecision(14));
		return { terms: terms.map((term) => ({ ...summarizeTerm(term, scope.page), fontSize: sizeOf(term) + unit })) };
	},
	lack: (scope) => lackOfTaxonomy(scope, textOf(scope, 'taxonomy')),
	render(scope, { terms }) {
		const links = terms.map(({ id, name, url, count, fontSize }, index) => {
			const link = {
				href: url,
				class: `tag-cloud-link tag-link-${id} tag-link-position-${index + 1}`,
				style: `font-size: ${fontSize};`,
				'aria-label': `${name} (${pluralLabel(scope.page, '%s items', count)})`,
			};
			const shown = flagOf(scope, 'showTagCounts') ? element('span', { class: 'tag-link-count' }, ` (${count})`) : '';
			return element('a', link, straightHtml(name) + shown);
		});
		return links.length > 0 ? wrap(scope, 'p', links.join('\n')) : '';
	},
});
