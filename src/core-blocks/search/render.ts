import { decodeHTML } from 'entities';
import { stripTags } from '../../html/strip-tags.ts';
import { classNames, element } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import type { BlockPage, BlockScope } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { browserScript } from '../../render/script.ts';
import { wrapperAttributes } from '../../render/supports/index.ts';
import { iconHtml } from '../icons.ts';
import { leaveOut } from '../left-out.ts';
import { flagOf, recordOf, textOf } from '../saved-attributes.ts';
import { type Look, searchLooks } from './styles.ts';

const CLASS = 'wp-block-search';
const POSITIONS = new Set(['button-inside', 'button-outside', 'no-button', 'button-only']);

const script = browserScript(new URL('./view.js', import.meta.url));

export function useFoldingField(page: BlockPage): void {
	page.assets.useScript('search-field', script());
}

export const NO_SEARCH_PAGE = 'the site has no search page (install pagefind to get one)';

export function searchUrl({ hasSearch, site }: BlockPage): string | null {
	return hasSearch ? site.url('/search/') : null;
}

function buttonHtml(scope: BlockScope, look: Look): string {
	const text = textOf(scope, 'buttonText') || labelHtml(scope.page.options, 'Search');
	const hasIcon = flagOf(scope, 'buttonUseIcon');
	const attributes = {
		type: 'submit',
		class: classNames(`${CLASS}__button`, look.class, hasIcon && 'has-icon', 'wp-element-button'),
		style: look.style,
		'aria-label': hasIcon && (decodeHTML(stripTags(text)) || label(scope.page.options, 'Search')),
	};
	return element('button', attributes, hasIcon ? iconHtml('search', 24, 'search-icon') : text);
}

function fieldsHtml(scope: BlockScope, position: string): string {
	const { page, attributes } = scope;
	const looks = searchLooks(scope);
	const id = `${CLASS}__input-${page.count(CLASS)}`;
	const isLabelShown = flagOf(scope, 'showLabel') && attributes.label !== '';
	const labelClass = classNames(`${CLASS}__label`, isLabelShown ? looks.label.class : 'screen-reader-text');
	const text = textOf(scope, 'label') || labelHtml(page.options, 'Search');
	const input = element('input', {
		class: classNames(`${CLASS}__input`, looks.input.class),
		style: looks.input.style,
		id,
		type: 'search',
		name: 's',
		placeholder: textOf(scope, 'placeholder') || undefined,
		required: true,
	});
	const hidden = Object.entries(recordOf(attributes.query)).map(([name, value]) =>
		element('input', { type: 'hidden', name, value: String(value) }),
	);
	const button = position === 'no-button' ? '' : buttonHtml(scope, looks.button);
	const wrapper = { class: classNames(`${CLASS}__inside-wrapper`, looks.wrapper.class), style: looks.wrapper.style };
	return (
		element('label', { class: labelClass, style: looks.label.style, for: id }, text) +
		element('div', wrapper, input + hidden.join('') + button)
	);
}

export const search = defineRenderer({
	name: 'core/search',
	data: ({ page }) => ({ url: searchUrl(page) }),
	render(scope, { url }) {
		if (!url) return leaveOut(scope, NO_SEARCH_PAGE);
		const position = textOf(scope, 'buttonPosition');
		if (position === 'button-only') useFoldingField(scope.page);
		const className = classNames(
			POSITIONS.has(position) && `${CLASS}__${position}`,
			position === 'button-only' && `${CLASS}__searchfield-hidden`,
			position !== 'no-button' && `${CLASS}__${flagOf(scope, 'buttonUseIcon') ? 'icon' : 'text'}-button`,
		);
		const wrapper = wrapperAttributes(scope, { class: className });
		const form = { method: 'get', action: url };
		const fields = fieldsHtml(scope, position);
		if (textOf(scope, 'tagName') === 'search') return element('search', wrapper, element('form', form, fields));
		return element('form', { role: 'search', ...form, ...wrapper }, fields);
	},
});
