import { defineRenderer } from '../../render/renderer.ts';
import { headingTag, straightHtml, textAlignClass, wrap } from '../wrapper.ts';

export const siteTagline = defineRenderer({
	name: 'core/site-tagline',
	data: ({ page }) => ({ tagline: page.site.settings.tagline }),
	render: (scope, { tagline }) =>
		tagline && wrap(scope, headingTag(scope), straightHtml(tagline), textAlignClass(scope)),
});
