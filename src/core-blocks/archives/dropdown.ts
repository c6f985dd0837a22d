import { editTags, findTag } from '../../html/tag.ts';
import { classNames, element, escapeHtml, type HtmlAttributes } from '../../html/write.ts';
import { scriptLoader } from '../../render/script.ts';
import { replaceElements } from '../shared/finished-html.ts';
import { type BlockPage, type BlockScope, flagOf } from '../shared/index.ts';

export const useDropdowns = scriptLoader('dropdown', new URL('./view.js', import.meta.url));

export interface Dropdown {
	/** The block's class, which starts the label's class and the list's id. */
	className: string;
	labelHtml: string;
	prompt: string;
	options: readonly { url: string; html: string; class?: string; isSelected?: boolean }[];
	attributes: HtmlAttributes;
}

/** A labelled list of links to choose from. */
export function dropdownHtml(scope: BlockScope, dropdown: Dropdown): string {
	const { className, labelHtml, prompt, options, attributes } = dropdown;
	const { page } = scope;
	const id = `${className}-${page.uniqueNumber(className)}`;
	const labelClass = classNames(`${className}__label`, !flagOf(scope, 'showLabel') && 'screen-reader-text');
	const list = options.map((option) =>
		element('option', { class: option.class, value: option.url, selected: option.isSelected }, option.html),
	);
	useDropdowns(page);
	const choices = element('option', { value: '' }, escapeHtml(prompt)) + list.join('');
	const select = element('select', { id, ...attributes, 'data-links': true }, choices);
	return element('label', { for: id, class: labelClass }, labelHtml) + select;
}

/** Puts our script in the place of WordPress's inline one. `urlsOf` gives the URLs for a list whose values are not URLs. */
export function reviveDropdowns(
	html: string,
	page: BlockPage,
	className: string,
	urlsOf?: (listName: string) => Map<string | undefined, string>,
): string {
	return replaceElements(html, className, (saved) => {
		useDropdowns(page);
		const urls = urlsOf?.(findTag(saved, 'select')?.get('name') ?? '');
		const script = findTag(saved, 'script');
		return editTags(script ? `${saved.slice(0, script.start)}</div>` : saved, (tag) => {
			if (tag.name === 'select') tag.set('onchange', undefined).set('data-links', true);
			if (tag.name === 'option' && urls) tag.set('value', urls.get(tag.get('value')) ?? '');
		});
	});
}
