import { textOf as asText, toStyle } from '../../css/write.ts';
import { classNames, element } from '../../html/write.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { inClass } from '../shared/finished-html.ts';
import { type BlockScope, defineCoreBlock, plainTextOf, straightHtml, textOf } from '../shared/index.ts';
import { vendoredTable } from '../shared/vendored-table.ts';

const serviceOf = vendoredTable<{ name: string; icon: string }>('social-link/services.json');

/** Authors often leave out the scheme. */
function urlOf(scope: BlockScope): string {
	const url = plainTextOf(scope, 'url').trim();
	if (/^[^\s@/:]+@[\w-]+(?:\.[\w-]+)+$/.test(url)) return `mailto:${url}`;
	return !url || /^(?:[a-z][a-z\d+.-]*:|\/\/|#)/i.test(url) ? url : `https://${url}`;
}

const PREFIX = 'core/social-link-';

export const socialLink = defineCoreBlock({
	name: 'core/social-link',
	deprecated: [{ name: `${PREFIX}*`, migrate: (old, _, { name }) => ({ ...old, service: name.slice(PREFIX.length) }) }],
	recover: {
		attributes: (element) => ({
			service: inClass(element, /^wp-social-link-(.+)$/),
			url: element.select('a')?.attribute('href'),
		}),
	},
	data(scope) {
		const { name = '', icon = '' } = serviceOf(textOf(scope, 'service')) ?? serviceOf('share') ?? {};
		return { url: urlOf(scope), label: plainTextOf(scope, 'label').trim() || name, svg: icon };
	},
	render(scope, { url, label, svg }) {
		if (!url) return '';
		const { openInNewTab, showLabels, iconColor, iconBackgroundColor, iconColorValue, iconBackgroundColorValue } =
			scope.context;
		const item = {
			class: classNames(
				`wp-social-link wp-social-link-${textOf(scope, 'service') || 'Icon'}`,
				typeof iconColor === 'string' && `has-${iconColor}-color`,
				typeof iconBackgroundColor === 'string' && `has-${iconBackgroundColor}-background-color`,
			),
			style: toStyle({ color: asText(iconColorValue), 'background-color': asText(iconBackgroundColorValue) }),
		};
		const rel = classNames(textOf(scope, 'rel').trim(), Boolean(openInNewTab) && 'noopener nofollow') || undefined;
		const link = { href: url, class: 'wp-block-social-link-anchor', rel, target: Boolean(openInNewTab) && '_blank' };
		const labelClass = classNames('wp-block-social-link-label', !showLabels && 'screen-reader-text');
		const html = svg + element('span', { class: labelClass }, straightHtml(label));
		return element('li', wrapperAttributes(scope, item), element('a', link, html));
	},
});
