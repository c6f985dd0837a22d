import { isSearchLoop, loopOf } from '../query/loop.ts';
import { defineCoreBlock, linkColorClass, wrap } from '../shared/index.ts';

export const queryNoResults = defineCoreBlock({
	name: 'core/query-no-results',
	recover: { slot: '.wp-block-query-no-results', isLoop: true },
	data: (scope) => ({ isEmpty: loopOf(scope).posts.length === 0 }),
	render(scope, { isEmpty }) {
		const content = isEmpty ? scope.content() : '';
		const html = content.trim() && wrap(scope, 'div', content, linkColorClass(scope));
		return (html && isSearchLoop(scope) && scope.page.frame?.searchSlot('no-results', html)) || html;
	},
});
