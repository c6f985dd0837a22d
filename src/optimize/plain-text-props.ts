import type { BlockType } from '../blocks/block-type.ts';
import { textOf } from '../html/nodes.ts';
import { parseHtml } from '../html/parse.ts';
import type { ComponentProps } from '../render/segments.ts';
import { asObject, own } from '../values/json.ts';

/** These sources have decoded the value already. */
const TEXT_SOURCES = ['text', 'attribute', 'property'];

/** A component's props, with text in the place of HTML in the attributes that its definition's `plainText` names. */
export function withPlainText(props: ComponentProps, type: BlockType | undefined): ComponentProps {
	if (!type?.plainText?.length) return props;
	const attributes = Object.entries(asObject(props.attributes)).map(([key, value]) => {
		const isHtml = typeof value === 'string' && !TEXT_SOURCES.includes(own(type.attributes, key)?.source ?? '');
		return [key, isHtml && type.plainText?.includes(key) ? textOf(parseHtml(value)) : value];
	});
	return { ...props, attributes: Object.fromEntries(attributes) };
}
