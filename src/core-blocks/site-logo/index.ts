import { attachmentImage } from '../../render/attachment-image.ts';
import { label } from '../../render/labels.ts';
import type { Media } from '../../site/model.ts';
import { type BlockScope, defineCoreBlock, integerOf, linked, textOf, wrap } from '../shared/index.ts';
import { dataFrom, homeOf, summarizeImage } from '../shared/summaries.ts';

function logoOf({ page: { site } }: BlockScope): Media | undefined {
	return site.settings.logo ? site.media(site.settings.logo) : undefined;
}

export const siteLogo = defineCoreBlock({
	name: 'core/site-logo',
	inMenu: 'wrapped',
	data: dataFrom(logoOf, (logo, { page }) => ({ ...homeOf(page), image: summarizeImage(logo) })),
	lack({ page: { site, isLive } }) {
		const { logo } = site.settings;
		const fix =
			"Set `settings.logo` to the id of the logo in WordPress's media library. If the site has none, list core/site-logo in the `exclude` option.";
		if (logo) return { reason: `the source has no image with the logo's id, ${logo}`, fix };
		return isLive ? undefined : { reason: 'the source does not say which image is the logo', fix };
	},
	render(scope, home) {
		const logo = logoOf(scope);
		if (!logo) return '';
		const width = integerOf(scope, 'width');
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
		return wrap(scope, 'div', linked(scope, link, image), !width && 'is-default-size');
	},
});
