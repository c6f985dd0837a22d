import type { Attributes } from '../block.ts';
import type { BlockType } from '../block-type.ts';

export function isGeneratedClass(name: string, _attributes: Attributes, _type: BlockType): boolean {
	return /^(wp-|has-|is-(?!style-)|are-|align|size-|columns-)/.test(name);
}
