import { type Label, type LabelOptions, label } from '../render/labels.ts';
import type { PostType, Taxonomy } from '../site/model.ts';

const BUILT_IN = new Map<string, Label>([
	['post', 'Post'],
	['page', 'Page'],
	['category', 'Category'],
	['post_tag', 'Tag'],
]);

/** What one entry of a type, or one term of a taxonomy, is called. Sources give a custom one only one name. */
export function singularName(kind: PostType | Taxonomy, options: LabelOptions): string {
	const builtIn = BUILT_IN.get(kind.name);
	return builtIn ? label(options, builtIn) : kind.label;
}
