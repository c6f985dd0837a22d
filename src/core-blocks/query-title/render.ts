import { label } from '../../render/labels.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { flagOf, recordOf, textOf } from '../saved-attributes.ts';
import { singularName } from '../singular-name.ts';
import { postOf } from '../summaries.ts';
import { headingTag, nameHtml, textAlignClass, wrap } from '../wrapper.ts';

export const queryTitle = defineRenderer({
	name: 'core/query-title',
	data(scope) {
		// Its other types name an archive or a search, and an entry's page is neither.
		if (textOf(scope, 'type') !== 'post-type') return null;
		const { site, options } = scope.page;
		const wanted = recordOf(scope.context.query).postType ?? postOf(scope)?.type;
		const type = site.postTypes().find(({ name }) => name === wanted);
		if (!type) return null;
		const name = singularName(type, options);
		return { title: flagOf(scope, 'showPrefix') ? label(options, 'Post Type: “%s”', name) : name };
	},
	render: (scope, data) => (data ? wrap(scope, headingTag(scope), nameHtml(data.title), textAlignClass(scope)) : ''),
});
