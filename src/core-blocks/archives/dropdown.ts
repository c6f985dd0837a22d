import { classNames, element, escapeHtml, type HtmlAttributes } from '../../html/write.ts';
import type { BlockPage, BlockScope } from '../../render/page.ts';
import { compactScript } from '../../render/script.ts';
import { flagOf } from '../saved-attributes.ts';

/**
 * Arrow keys change a closed list's value at each press, so a change by key waits for Enter.
 * A choice in the open list sends the page no key, and is followed at once.
 * Content can have such a list too, so only a path or a web address is followed.
 */
const SCRIPT = compactScript(`for (const select of document.querySelectorAll('select[data-links]')) {
	let isStepping = false;
	const follow = () => /^(\\/|https?:)/.test(select.value) && location.assign(select.value);
	select.addEventListener('keydown', ({ key }) => {
		if (key === 'Enter') return follow();
		isStepping = true;
		setTimeout(() => (isStepping = false), 100);
	});
	select.addEventListener('change', () => isStepping || follow());
	addEventListener('pageshow', () => (select.value = ''));
}
`);

export function useDropdowns(page: BlockPage): void {
	page.assets.useScript('dropdown', SCRIPT);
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
