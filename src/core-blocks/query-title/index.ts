import { label } from '../../render/labels.ts';
import { asObject } from '../../values/json.ts';
import { fontFamilyAsSlug, textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, flagOf, headingTag, nameHtml, textAlignClass, textOf, wrap } from '../shared/index.ts';
import { postOf, singularName } from '../shared/summaries.ts';

export const queryTitle = defineCoreBlock({
	name: 'core/query-title',
	deprecated: [textAlignInStyle, fontFamilyAsSlug],
	recover: { isLoop: true },
	data(scope) {
		// Its other types name an archive or a search, and an entry's page is neither.
		if (textOf(scope, 'type') !== 'post-type') return null;
		const { site, options } = scope.page;
		const wanted = asObject(scope.context.query).postType ?? postOf(scope)?.type;
		const type = site.postTypes().find(({ name }) => name === wanted);
		if (!type) return null;
		const name = singularName(type, options);
		return { title: flagOf(scope, 'showPrefix') ? label(options, 'Post Type: “%s”', name) : name };
	},
	render: (scope, data) => wrap(scope, headingTag(scope), nameHtml(data.title), textAlignClass(scope)),
});
