import { type AnyBlock, type Attributes, copyBlock } from '../../blocks/block.ts';
import type { Deprecation, Migrated } from '../../blocks/deprecation.ts';
import { asObject, isObject, valueAt } from '../../values/json.ts';
import { lacksConstrainedType, pruned } from '../shared/deprecations.ts';

const TEMPLATE = 'core/post-template';

const LIST_BY_DEFAULT = { displayLayout: { type: 'object', default: { type: 'list' } } };

const hasTemplate = (blocks: readonly AnyBlock[]): boolean =>
	blocks.some(({ name, innerBlocks }) => name === TEMPLATE || hasTemplate(innerBlocks));

function withTemplateLayout(blocks: readonly AnyBlock[], layout: unknown): AnyBlock[] {
	return blocks.map((block) => {
		if (block.name === TEMPLATE) return copyBlock(block, { attributes: { ...block.attributes, layout } });
		if (block.name === 'core/query' || !hasTemplate(block.innerBlocks)) return block;
		return copyBlock(block, { innerBlocks: withTemplateLayout(block.innerBlocks, layout) });
	});
}

function colorsOf({ backgroundColor, gradient, textColor, style }: Attributes): Attributes | undefined {
	const colors = { color: valueAt(style, 'color'), elements: { link: valueAt(style, 'elements', 'link') } };
	return pruned({ backgroundColor, gradient, textColor, style: colors }) as Attributes | undefined;
}

/** The block no longer supports colours, so the editor moves them to a group inside it. */
function moveColors(old: Attributes, innerBlocks: readonly AnyBlock[]): Migrated {
	const { backgroundColor, gradient, textColor, ...rest } = old;
	const colors = colorsOf(old);
	const elements = { ...asObject(valueAt(old.style, 'elements')), link: undefined };
	const attributes = { ...rest, style: pruned({ ...asObject(old.style), color: undefined, elements }) };
	const [only] = innerBlocks;
	if (innerBlocks.length > 1 || only?.name !== 'core/group') {
		return [attributes, [{ name: 'core/group', attributes: colors, innerBlocks }]];
	}
	const style = pruned({ ...asObject(only.attributes.style), ...asObject(colors?.style) });
	return [attributes, [copyBlock(only, { attributes: { ...only.attributes, ...colors, style } })]];
}

const nonEmpty = (list: unknown): unknown => (Array.isArray(list) && list.length > 0 ? list : undefined);

export const deprecated: Deprecation[] = [
	{
		isEligible: ({ query }) =>
			Object.keys(asObject(valueAt(query, 'taxQuery'))).some((key) => key !== 'include' && key !== 'exclude'),
		migrate(old) {
			const { taxQuery, ...rest } = asObject(old.query);
			return { ...old, query: { ...rest, taxQuery: { include: taxQuery } } };
		},
	},
	{
		isEligible: ({ displayLayout }, innerBlocks) => isObject(displayLayout) && hasTemplate(innerBlocks),
		migrate({ displayLayout, ...rest }, innerBlocks) {
			const { type, columns } = asObject(displayLayout);
			const layout = pruned({ type: type === 'flex' ? 'grid' : 'default', columnCount: columns || undefined });
			return [rest, withTemplateLayout(innerBlocks, layout)];
		},
	},
	{
		attributes: LIST_BY_DEFAULT,
		isEligible: lacksConstrainedType,
		migrate(old) {
			const { inherit, ...layout } = asObject(old.layout);
			return { ...old, layout: { ...layout, type: 'constrained' } };
		},
	},
	{ attributes: LIST_BY_DEFAULT, isEligible: (old) => colorsOf(old) !== undefined, migrate: moveColors },
	{
		attributes: LIST_BY_DEFAULT,
		isEligible: ({ query }) => Boolean(valueAt(query, 'categoryIds') || valueAt(query, 'tagIds')),
		migrate(old) {
			const { categoryIds, tagIds, ...rest } = asObject(old.query);
			const taxQuery = pruned({ category: nonEmpty(categoryIds), post_tag: nonEmpty(tagIds) });
			return { ...old, query: taxQuery ? { taxQuery, ...rest } : rest };
		},
	},
	// The first query had no element, and its `layout` was that of the list of posts.
	{
		isEligible: ({ layout }, _, { html }) => isObject(layout) && !html.includes('<'),
		migrate: ({ layout, ...rest }) => ({ displayLayout: layout, ...rest }),
	},
];
