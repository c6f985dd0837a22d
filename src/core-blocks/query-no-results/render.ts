import { defineRenderer } from '../../render/renderer.ts';
import { loopOf } from '../query/loop.ts';
import { linkColorClass, wrap } from '../wrapper.ts';

export const queryNoResults = defineRenderer({
	name: 'core/query-no-results',
	data: (scope) => ({ isEmpty: loopOf(scope).posts.length === 0 }),
	render(scope, { isEmpty }) {
		const content = isEmpty ? scope.content() : '';
		return content.trim() && wrap(scope, 'div', content, linkColorClass(scope));
	},
});
