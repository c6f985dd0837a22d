import { parse } from '@wordpress/block-serialization-default-parser';
import type { AnyBlock } from './block.ts';
import type { Registry } from './block-type.ts';

export function parseMarkup(markup: string, registry: Registry): AnyBlock[] {
	const toBlock = (raw: ReturnType<typeof parse>[number]): AnyBlock => {
		const name = raw.blockName ?? 'core/freeform';
		const type = registry.get(name);
		return {
			name,
			attributes: { ...type?.defaults, ...raw.attrs },
			innerBlocks: raw.innerBlocks.map(toBlock),
			innerContent: raw.innerContent,
			status: type ? 'current' : 'unknown',
			saved: raw.blockName ? { name, attributes: raw.attrs ?? {} } : undefined,
		};
	};
	return parse(markup)
		.filter((raw) => raw.blockName || raw.innerHTML.trim())
		.map(toBlock);
}
