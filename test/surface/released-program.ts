// A program written against release 0.1.0, for what `released/` cannot state: the types that TypeScript infers.
// It is compiled and never run.
import gutenberg, { type Block, type BlockProps, defineBlock } from 'astro-gutenberg';
import { rest } from 'astro-gutenberg/adapters';
import * as blocks from 'astro-gutenberg/blocks';
import * as config from 'astro-gutenberg/config';

/** Compiles only where the value has just this type, and so not `any`. */
declare function typeOf<Actual>(value: Actual): {
	is<Expected>(
		..._: (<T>() => T extends Actual ? 1 : 2) extends <T>() => T extends Expected ? 1 : 2 ? [] : [never]
	): void;
};

const price = defineBlock({
	name: 'acme/price',
	category: 'widgets',
	attributes: {
		cents: { type: 'number', default: 0, label: 'Cents' },
		plan: { enum: ['free', 'paid'] },
		note: { type: 'rich-text', source: 'rich-text', selector: 'p' },
		tags: { type: 'array', items: { type: 'string' } },
		size: { type: 'object', properties: { isWide: { type: 'boolean' } } },
		rows: { type: 'array', source: 'query', selector: 'li', query: { id: { type: ['integer', 'null'] } } },
	},
	deprecated: [
		{
			attributes: { euros: { type: 'number', default: 0 } },
			migrate({ euros, ...others }) {
				typeOf(euros).is<number>();
				return { ...others, cents: euros * 100 };
			},
		},
	],
	async resolve({ attributes }) {
		typeOf(attributes.cents).is<number>();
		typeOf(attributes.plan).is<'free' | 'paid' | undefined>();
		typeOf(attributes.note).is<string>();
		typeOf(attributes.tags).is<string[] | undefined>();
		typeOf(attributes.size?.isWide).is<boolean | undefined>();
		typeOf(attributes.rows?.[0]?.id).is<number | null | undefined>();
		return { euros: attributes.cents / 100 };
	},
	component: './src/Price.tsx',
	client: { media: '(min-width: 40em)' },
});
const badge = config.defineBlock({ name: 'acme/badge', attributes: { text: { type: 'string', default: '' } } });
const rule = blocks.defineBlock({ name: 'acme/rule', resolve: () => 1 });

const email = config.defineFormat({
	name: 'email',
	blocks: { '*': (_block, inner) => inner },
	root: (rows) => rows.join(''),
});
const total = blocks.defineFormat<number, number>({ name: 'total', root: (counts) => counts.length });

const options = config.defineConfig({
	source: './export.xml',
	blocks: [price, badge],
	formats: ['json', email, total],
});
gutenberg(options);
gutenberg();

// Where the check of the options allows further members, so did `defineConfig`.
config.defineConfig({
	source: { name: 'notes', notes: ['Low tide'], load: () => ({ entries: [] }) },
	blocks: [{ name: 'acme/card', deprecated: [{ selector: 'p', supports: { html: false } }] }],
	formats: [{ name: 'count', extension: 'txt', root: (nodes: unknown[]) => String(nodes.length) }],
});

export function withKey(given: Parameters<typeof rest>[0]) {
	const live = typeof given === 'string' || given instanceof URL ? { url: given } : given;
	return rest({ ...live, headers: { 'x-access': 'key' } });
}

// What `astro sync` of the release wrote.
type Definitions = blocks.DefinitionsIn<{ default: typeof options }> | blocks.DefinitionsIn<{ rule: typeof rule }>;
declare module 'astro-gutenberg/blocks' {
	interface BlockTypes {
		'acme/price': {
			attributes: { cents: number };
			context: { postId?: number };
			data: blocks.BlockData<'acme/price', Definitions>;
		};
		'core/heading': { attributes: { level: number }; context: object; data: unknown };
	}
}

declare const props: BlockProps<'acme/price'>;
typeOf(props.attributes.cents).is<number>();
typeOf(props.context.postId).is<number | undefined>();
typeOf(props.data.euros).is<number>();

declare const others: [blocks.BlockProps<'acme/badge', typeof badge>, blocks.BlockData<'acme/rule', Definitions>];
typeOf(others[0].attributes.text).is<string>();
typeOf(others[1]).is<number>();

const parsed: Block[] = blocks.parseBlocks('', { blocks: [price, badge] });
for (const block of parsed) if (block.name === 'core/heading') typeOf(block.attributes.level).is<number>();

const isDeep: blocks.BlockPredicate<Block<'core/heading'>> = ({ attributes }) => attributes.level > 2;
const criteria: blocks.BlockCriteria<'heading'> = { name: 'heading', isValid: isDeep };
typeOf(blocks.matchBlocks(parsed, criteria)).is<Block<'core/heading'>[]>();
typeOf(blocks.matchBlock(parsed, { name: 'acme/price' })?.attributes.cents).is<number | undefined>();
typeOf(blocks.locateBlocks(parsed, { name: 'acme/*' })[0].block).is<Block>();
typeOf(blocks.formatBlocks(parsed, email)).is<string>();
typeOf(blocks.formatBlocks(parsed, total)).is<number>();

// The type parameters that a user may write.
export const written: [
	blocks.BlockDefinition<'acme/badge', { readonly text: { readonly type: 'string'; readonly default: '' } }, undefined>,
	blocks.Deprecation<{ old: string }, { old: { type: 'string' } }>,
	(input: blocks.ResolveInput<{ id: number }>) => number,
] = [badge, { migrate: ({ old }) => ({ text: old.trim() }) }, ({ attributes }) => attributes.id];
