import { decodeHTML } from 'entities';
import { stripTags } from '../../html/strip-tags.ts';
import { editTags } from '../../html/tag.ts';
import { classNames, element } from '../../html/write.ts';
import { label, labelHtml } from '../../render/labels.ts';
import { scriptLoader } from '../../render/script.ts';
import { wrapperAttributes } from '../../render/supports/wrapper.ts';
import { searchPath } from '../../site/languages.ts';
import { asObject, scalarText } from '../../values/json.ts';
import { replaceElements } from '../shared/finished-html.ts';
import { iconHtml } from '../shared/icons.ts';
import { type BlockPage, type BlockScope, defineCoreBlock, flagOf, textOf } from '../shared/index.ts';
import type { StyleAttributes } from '../shared/inner-styles.ts';
import { leaveOut } from '../shared/left-out.ts';
import { partStyles } from './styles.ts';

const CLASS = 'wp-block-search';
const POSITIONS = new Set(['button-inside', 'button-outside', 'no-button', 'button-only']);

const useFoldingField = scriptLoader('search-field', new URL('./view.js', import.meta.url));

const NO_SEARCH_PAGE = 'the site has no search page (install pagefind to get one)';

const leaveSearchOut = (page: BlockPage): string =>
	leaveOut({ page, name: 'core/search' }, NO_SEARCH_PAGE, 'warning', 'Run `npm install pagefind`.');

/** A floated form is as wide as its field and button would like, which is more than a phone has. */
function keepOnScreen({ styles }: BlockPage): void {
	styles.addRule(`:where(.${CLASS}.alignleft,.${CLASS}.alignright)`, {
		'box-sizing': 'border-box',
		'max-width': '100%',
	});
}

function searchUrl({ hasSearch, site }: BlockPage): string | null {
	return hasSearch ? site.url(searchPath(site.settings)) : null;
}

function buttonHtml(scope: BlockScope, part: StyleAttributes): string {
	const text = textOf(scope, 'buttonText') || labelHtml(scope.page.options, 'Search');
	const hasIcon = flagOf(scope, 'buttonUseIcon');
	const attributes = {
		type: 'submit',
		class: classNames(`${CLASS}__button`, part.class, hasIcon && 'has-icon', 'wp-element-button'),
		style: part.style,
		'aria-label': hasIcon && (decodeHTML(stripTags(text)) || label(scope.page.options, 'Search')),
	};
	return element('button', attributes, hasIcon ? iconHtml('search', 24, 'search-icon') : text);
}

function fieldsHtml(scope: BlockScope, position: string): string {
	const { page, attributes } = scope;
	const styles = partStyles(scope);
	const id = `${CLASS}__input-${page.uniqueNumber(CLASS)}`;
	const isLabelShown = flagOf(scope, 'showLabel') && attributes.label !== '';
	const labelClass = classNames(`${CLASS}__label`, isLabelShown ? styles.label.class : 'screen-reader-text');
	const text = textOf(scope, 'label') || labelHtml(page.options, 'Search');
	const input = element('input', {
		class: classNames(`${CLASS}__input`, styles.input.class),
		style: styles.input.style,
		id,
		type: 'search',
		name: 's',
		placeholder: textOf(scope, 'placeholder') || undefined,
		required: true,
	});
	const query = Object.entries(Array.isArray(attributes.query) ? attributes.query : asObject(attributes.query));
	const hidden = query.map(([name, value]) => element('input', { type: 'hidden', name, value: scalarText(value) }));
	const button = position === 'no-button' ? '' : buttonHtml(scope, styles.button);
	const wrapper = { class: classNames(`${CLASS}__inside-wrapper`, styles.wrapper.class), style: styles.wrapper.style };
	const fields = element('div', wrapper, input + hidden.join('') + button);
	return element('label', { class: labelClass, style: styles.label.style, for: id }, text) + fields;
}

/** Points the block's form, or one from `get_search_form`, at the new site's search page. */
function revive(html: string, page: BlockPage, className: string): string {
	return replaceElements(html, className, (form) => {
		if (!/name=["']s["']/.test(form)) return form;
		const url = searchUrl(page);
		if (!url) return leaveSearchOut(page);
		if (form.includes('wp-block-search__button-only')) useFoldingField(page);
		if (/\balign(?:left|right)\b/.test(form)) keepOnScreen(page);
		return editTags(form, (tag) => {
			if (tag.name === 'form') tag.set('action', url);
			if (tag.name === 'input') tag.set('aria-hidden', undefined).set('tabindex', undefined);
			if (tag.name !== 'button') return;
			tag.set('type', 'submit').set('aria-expanded', undefined).set('aria-controls', undefined);
			if (tag.hasClass('has-icon')) tag.set('aria-label', label(page.options, 'Search'));
		});
	});
}

export const search = defineCoreBlock({
	name: 'core/search',
	recover: {
		// A theme's search form, from a shortcode or a widget, needs reviving as the block's does.
		tags: ['form'],
		matches: (form, around) => around?.name !== 'core/search' && form.select('input[name=s]') !== undefined,
		revive: { order: 7, byMarker: { 'wp-block-search': revive, 'search-form': revive, searchform: revive } },
	},
	data: ({ page }) => ({ url: searchUrl(page) }),
	render(scope, { url }) {
		if (!url) return leaveSearchOut(scope.page);
		const position = textOf(scope, 'buttonPosition');
		if (position === 'button-only') useFoldingField(scope.page);
		if (/^(?:left|right)$/.test(textOf(scope, 'align'))) keepOnScreen(scope.page);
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
