import { fontFamilyAsSlug, textAlignInStyle } from '../shared/deprecations.ts';
import { defineCoreBlock, headingTag, straightHtml, textAlignClass, wrap } from '../shared/index.ts';

export const siteTagline = defineCoreBlock({
	name: 'core/site-tagline',
	deprecated: [textAlignInStyle, fontFamilyAsSlug],
	data: ({ page }) => ({ tagline: page.site.settings.tagline }),
	render: (scope, { tagline }) =>
		tagline && wrap(scope, headingTag(scope), straightHtml(tagline), textAlignClass(scope)),
});
