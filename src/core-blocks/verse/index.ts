import { fontFamilyAsSlug, textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock } from '../shared/index.ts';

export const verse = defineCoreBlock({
	name: 'core/verse',
	deprecated: [textAlignInStyle, fontFamilyAsSlug],
	expects: 'pre',
	inExcerpt: 'text',
});
