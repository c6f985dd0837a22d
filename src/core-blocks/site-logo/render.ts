import { element } from '../../html/write.ts';
import { attachmentImage } from '../../render/attachment-image.ts';
import { label } from '../../render/labels.ts';
import { defineRenderer } from '../../render/renderer.ts';
import type { Media } from '../../site/model.ts';
import type { SitePage } from '../../site/page.ts';
import { flagOf, numberOf, textOf } from '../saved-attributes.ts';
import { homeOf } from '../site-title/home.ts';
import { summarizeImage } from '../summaries.ts';
import { wrap } from '../wrapper.ts';

function logoOf({ site }: SitePage): Media | undefined {
	return site.settings.logo ? site.media(site.settings.logo) : undefined;
}

export const siteLogo = defineRenderer({
	name: 'core/site-logo',
	data({ page }) {
		const logo = logoOf(page);
		return logo ? { ...homeOf(page), image: summarizeImage(logo) } : null;
	},
	render(scope, home) {
		const logo = logoOf(scope.page);
		if (!home || !logo) return '';
		const width = Math.trunc(numberOf(scope, 'width') ?? 0);
		const height = logo.width && logo.height && Math.trunc(width / (logo.width / logo.height));
		const image = attachmentImage(logo, 'full', scope.page, {
			class: 'custom-logo',
			alt: logo.alt || home.title,
			...(width > 0 && { width, height }),
		});
		const opensTab = textOf(scope, 'linkTarget') === '_blank';
		const link = {
			href: home.url,
			class: 'custom-logo-link',
			rel: 'home',
			'aria-current': home.isCurrent && 'page',
			...(opensTab && { target: '_blank', 'aria-label': label(scope.page.options, '(Home link, opens in a new tab)') }),
		};
		return wrap(scope, 'div', flagOf(scope, 'isLink') ? element('a', link, image) : image, !width && 'is-default-size');
	},
});
