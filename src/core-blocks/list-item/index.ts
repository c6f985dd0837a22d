import { isChildOf } from '../shared/finished-html.ts';
import { defineCoreBlock } from '../shared/index.ts';

export const listItem = defineCoreBlock({
	name: 'core/list-item',
	classlessTags: ['li'],
	expects: 'li',
	bindable: ['content'],
	recover: { tags: ['li'], matches: (element, around) => isChildOf('core/list', element, around) },
});
