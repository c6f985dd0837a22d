import { element, escapeHtml } from '../../html/write.ts';
import { type Label, label, labelHtml } from '../../render/labels.ts';
import { defineCoreBlock, flagOf, textOf, wrap } from '../shared/index.ts';
import { dropdownHtml, reviveDropdowns } from './dropdown.ts';
import { type ArchiveLink, archiveLinks } from './periods.ts';

const PROMPTS = new Map<string, Label>([
	['yearly', 'Select Year'],
	['monthly', 'Select Month'],
	['weekly', 'Select Week'],
	['daily', 'Select Day'],
]);

export const archives = defineCoreBlock({
	name: 'core/archives',
	recover: { needsSettings: true, revive: { order: 8, byMarker: { 'wp-block-archives-dropdown': reviveDropdowns } } },
	data: (scope) => ({ links: archiveLinks(textOf(scope, 'type'), scope.page) }),
	render(scope, { links }) {
		const { options } = scope.page;
		const countOf = ({ count }: ArchiveLink): string =>
			count && flagOf(scope, 'showPostCounts') ? `&nbsp;(${count})` : '';
		if (flagOf(scope, 'displayAsDropdown')) {
			const html = dropdownHtml(scope, {
				className: 'wp-block-archives',
				labelHtml: labelHtml(options, 'Archives'),
				prompt: label(options, PROMPTS.get(textOf(scope, 'type')) ?? 'Select Post'),
				options: links.map((link) => ({
					url: link.url,
					isSelected: link.isCurrent,
					html: `${escapeHtml(link.label)} ${countOf(link)}`,
				})),
				attributes: { name: 'archive-dropdown' },
			});
			return wrap(scope, 'div', html, 'wp-block-archives-dropdown');
		}
		const items = links.map((link) =>
			element(
				'li',
				{},
				element('a', { href: link.url, 'aria-current': link.isCurrent && 'page' }, escapeHtml(link.label)) +
					countOf(link),
			),
		);
		const html = items.join('\n') || labelHtml(options, 'No archives to show.');
		return wrap(scope, items.length > 0 ? 'ul' : 'div', html, 'wp-block-archives-list');
	},
});
