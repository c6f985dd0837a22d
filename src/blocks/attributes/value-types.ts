/** The TypeScript types of attributes, from their block.json definitions. `generate-types.ts` follows the same rules. */

interface ValueTypes {
	string: string;
	'rich-text': string;
	number: number;
	integer: number;
	boolean: boolean;
	null: null;
}

type OfType<Type, Definition> = Type extends keyof ValueTypes
	? ValueTypes[Type]
	: Type extends 'array'
		? Definition extends { items: infer Item }
			? ValueOf<Item>[]
			: unknown[]
		: Type extends 'object'
			? Definition extends { properties: infer Properties }
				? AttributesOf<Properties>
				: Record<string, unknown>
			: unknown;

type ValueOf<Definition> = Definition extends { enum: readonly (infer Member)[] }
	? Member
	: Definition extends { source: 'query'; query: infer Query }
		? AttributesOf<Query>[]
		: Definition extends { type: infer Type }
			? OfType<Type extends readonly (infer One)[] ? One : Type, Definition>
			: unknown;

/** Rich text is an empty string where the markup has none. */
type AlwaysSet = { default: unknown } | { type: 'rich-text' };

export type Flatten<Shape> = { [Key in keyof Shape]: Shape[Key] } & {};

export type AttributesOf<Definitions> = Flatten<
	{
		-readonly [Key in keyof Definitions as Definitions[Key] extends AlwaysSet ? Key : never]: ValueOf<Definitions[Key]>;
	} & {
		-readonly [Key in keyof Definitions as Definitions[Key] extends AlwaysSet ? never : Key]?: ValueOf<
			Definitions[Key]
		>;
	}
>;
