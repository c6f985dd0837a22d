import { defineCoreBlock } from '../shared/index.ts';

export const audio = defineCoreBlock({
	name: 'core/audio',
	expects: 'figure',
	emptyHtml: '<figure class="wp-block-audio"><audio controls></audio></figure>',
});
