import { classNames, element } from '../../html/write.ts';
import { formatNumber, type Label, label, labelHtml } from '../../render/labels.ts';
import type { Taxonomy, Term } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { lineage } from '../../values/collections.ts';
import { type Dropdown, dropdownHtml, reviveDropdowns } from '../archives/dropdown.ts';
import {
	type BlockPage,
	type BlockScope,
	defineCoreBlock,
	flagOf,
	nameHtml,
	straightHtml,
	textOf,
	wrap,
} from '../shared/index.ts';
import { singularName, summarizeTerm, type TermSummary } from '../shared/summaries.ts';
import { publicTerms } from '../terms-query/index.ts';

export interface TermBranch extends TermSummary {
	/** Empty unless the block shows the hierarchy. */
	children: TermBranch[];
}

const BUILT_IN_NAMES = new Map<string, Label>([
	['category', 'Categories'],
	['post_tag', 'Tags'],
]);

function branchesOf(scope: BlockScope): TermBranch[] {
	const { page } = scope;
	const isNested = flagOf(scope, 'showHierarchy');
	const parent = flagOf(scope, 'showOnlyTopLevel') ? 0 : undefined;
	const hasEntries = flagOf(scope, 'showEmpty') ? undefined : isNested ? 'or-below' : 'itself';
	const terms = publicTerms(textOf(scope, 'taxonomy'), { parent, hasEntries }, page.site);
	const leaf = (term: Term): TermBranch => ({ ...summarizeTerm(term, page), children: [] });
	if (!isNested) return terms.map(leaf);

	const branches = new Map(terms.map((term) => [term.id, leaf(term)]));
	const roots: TermBranch[] = [];
	for (const { id, parent = 0 } of terms)
		(branches.get(parent)?.children ?? roots).push(branches.get(id) as TermBranch);
	// In a hierarchy, a term counts the entries of its descendants too, each once.
	for (const branch of flagOf(scope, 'showPostCounts') ? branches.values() : []) {
		if (branch.children.length === 0) continue;
		branch.count = page.site.query({ type: 'any', terms: { [branch.taxonomy]: [branch.id] }, limit: 0 }).total;
	}
	return roots;
}

function countHtml(scope: BlockScope, { count }: TermBranch, gap: string): string {
	return flagOf(scope, 'showPostCounts') ? `${gap}(${formatNumber(count, scope.page)})` : '';
}

/** `current` is the term of the page's archive, after its ancestors. */
function listItems(scope: BlockScope, branches: TermBranch[], current: readonly number[]): string {
	const items = branches.map((branch) => {
		const isCurrent = branch.id === current.at(-1);
		const link = element('a', { 'aria-current': isCurrent && 'page', href: branch.url }, straightHtml(branch.name));
		const nested = listItems(scope, branch.children, current);
		const html = `${link}${countHtml(scope, branch, ' ')}\n${nested && element('ul', { class: 'children' }, nested)}`;
		const className = classNames(
			`cat-item cat-item-${branch.id}`,
			isCurrent && 'current-cat',
			branch.id === current.at(-2) && 'current-cat-parent',
			!isCurrent && current.includes(branch.id) && 'current-cat-ancestor',
		);
		return element('li', { class: className }, html);
	});
	return items.join('\n');
}

function optionsOf(scope: BlockScope, branches: TermBranch[], depth = 0): Dropdown['options'] {
	return branches.flatMap((branch) => [
		{
			url: branch.url,
			class: `level-${depth}`,
			isSelected: scope.page.is(`term:${branch.id}`),
			html: '&nbsp;'.repeat(depth * 3) + nameHtml(branch.name) + countHtml(scope, branch, '&nbsp;&nbsp;'),
		},
		...optionsOf(scope, branch.children, depth + 1),
	]);
}

function dropdown(scope: BlockScope, taxonomy: Taxonomy, branches: TermBranch[]): string {
	const { options } = scope.page;
	const builtIn = BUILT_IN_NAMES.get(taxonomy.name);
	return dropdownHtml(scope, {
		className: 'wp-block-categories',
		labelHtml: textOf(scope, 'label') || (builtIn ? labelHtml(options, builtIn) : nameHtml(taxonomy.label)),
		prompt: label(options, 'Select %s', singularName(taxonomy, options)),
		options: optionsOf(scope, branches),
		attributes: { name: taxonomy.name, class: 'postform' },
	});
}

/** The URL of each term, under the value that WordPress's list of that name gives it: its slug, or once its id. */
function termUrls(listName: string, { site }: SitePage): Map<string | undefined, string> {
	const taxonomy = ['cat', 'category_name'].includes(listName) ? 'category' : listName.replace(/^tag$/, 'post_tag');
	const terms = site.terms(taxonomy).filter(({ path }) => path);
	return new Map(terms.map(({ id, slug, path }) => [listName === 'cat' ? String(id) : slug, site.url(path)]));
}

function revive(html: string, page: BlockPage, className: string): string {
	return reviveDropdowns(html, page, className, (listName) => termUrls(listName, page));
}

export const categories = defineCoreBlock({
	name: 'core/categories',
	recover: { needsSettings: true, revive: { order: 9, byMarker: { 'wp-block-categories-dropdown': revive } } },
	data: (scope) => ({ terms: branchesOf(scope) }),
	render(scope, { terms }) {
		const { site, options } = scope.page;
		const name = textOf(scope, 'taxonomy');
		// An export does not mention a taxonomy that has no terms.
		const unknown = { name, label: name, isPublic: true, isHierarchical: name !== 'post_tag' };
		const taxonomy = site.taxonomies().find((known) => known.name === name) ?? unknown;
		const taxonomyClass = `wp-block-categories-taxonomy-${name}`;
		if (flagOf(scope, 'displayAsDropdown')) {
			return wrap(scope, 'div', dropdown(scope, taxonomy, terms), 'wp-block-categories-dropdown', taxonomyClass);
		}
		const none = labelHtml(options, taxonomy.isHierarchical ? 'No categories' : 'No tags');
		const candidates = scope.page.is('singular') ? [] : site.terms(name);
		const current = candidates.find(({ id }) => scope.page.is(`term:${id}`));
		const line = current ? lineage(current, { get: site.term }).map(({ id }) => id) : [];
		const html = listItems(scope, terms, line) || element('li', { class: 'cat-item-none' }, none);
		return wrap(scope, 'ul', html, 'wp-block-categories-list', taxonomyClass);
	},
});
