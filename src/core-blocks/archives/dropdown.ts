import { classNames, element, escapeHtml, type HtmlAttributes } from '../../html/write.ts';
import type { BlockPage, BlockScope } from '../../render/page.ts';
import { browserScript } from '../../render/script.ts';
import { flagOf } from '../saved-attributes.ts';

const script = browserScript(new URL('./view.js', import.meta.url));

export function useDropdowns(page: BlockPage): void {
	page.assets.useScript('dropdown', script());
}

export interface Dropdown {
	/** The block's class, which starts the label's class and the list's id. */
	className: string;
	labelHtml: string;
	prompt: string;
	options: readonly { url: string; html: string; class?: string }[];
	attributes: HtmlAttributes;
}

/** A labelled list of links to choose from. */
export function dropdownHtml(
	scope: BlockScope,
	{ className, labelHtml, prompt, options, attributes }: Dropdown,
): string {
	const { page } = scope;
	const id = `${className}-${page.count(className)}`;
	const labelClass = classNames(`${className}__label`, !flagOf(scope, 'showLabel') && 'screen-reader-text');
	const list = options.map((option) => element('option', { class: option.class, value: option.url }, option.html));
	useDropdowns(page);
	return (
		element('label', { for: id, class: labelClass }, labelHtml) +
		element(
			'select',
			{ id, ...attributes, 'data-links': true },
			element('option', { value: '' }, escapeHtml(prompt)) + list.join(''),
		)
	);
}
