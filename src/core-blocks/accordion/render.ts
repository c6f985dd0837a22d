import { findTag } from '../../html/tag.ts';
import type { BlockPage } from '../../render/page.ts';
import { defineRenderer } from '../../render/renderer.ts';
import { compactScript } from '../../render/script.ts';
import { flagOf } from '../saved-attributes.ts';

/** The browser itself unhides a panel for a link or a search in the page, and this brings the rest in step. */
const SCRIPT = compactScript(`const ITEM = '.wp-block-accordion-item';
const set = (item, isOpen) => {
	const toggle = item.querySelector('[aria-controls]');
	const group = item.closest('.wp-block-accordion');
	if (isOpen && group.matches('[data-autoclose]')) {
		for (const other of group.querySelectorAll(':scope>.is-open')) set(other, false);
	}
	item.classList.toggle('is-open', isOpen);
	toggle.ariaExpanded = isOpen;
	document.getElementById(toggle.getAttribute('aria-controls')).hidden = !isOpen && 'until-found';
};
const reveal = (node) => {
	for (let item = node?.closest(ITEM); item; item = item.parentNode.closest(ITEM)) set(item, true);
};
const follow = () => {
	const target = document.querySelector(ITEM + ' :target');
	reveal(target);
	target?.scrollIntoView();
};
addEventListener('click', ({ target }) => {
	const toggle = target.closest('.wp-block-accordion-heading__toggle');
	if (toggle) set(toggle.closest(ITEM), toggle.ariaExpanded !== 'true');
});
addEventListener('beforematch', ({ target }) => reveal(target));
addEventListener('hashchange', follow);
addEventListener('load', follow);
`);

const CSS = '@media (scripting:none){.wp-block-accordion-panel[hidden]{display:block;content-visibility:visible}}';

export function useAccordion(page: BlockPage): void {
	page.assets.useScript('accordion', SCRIPT);
	page.styles.useSheet('accordion-without-script', CSS);
}

export const accordion = defineRenderer({
	name: 'core/accordion',
	isStatic: true,
	render(scope) {
		const html = scope.content();
		const tag = findTag(html, (it) => it.hasClass('wp-block-accordion'));
		if (!tag) return html;
		useAccordion(scope.page);
		return flagOf(scope, 'autoclose') ? tag.set('data-autoclose', true).toString() : html;
	},
});
