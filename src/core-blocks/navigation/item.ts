import { decodeHTMLStrict } from 'entities';
import type { Attributes } from '../../blocks/block.ts';
import { element } from '../../html/write.ts';
import type { SitePage } from '../../site/page.ts';
import { type BlockScope, flagOf, plainTextOf, textOf, toNumber } from '../shared/index.ts';
import { ITEM_CONTENT } from './submenu.ts';

/** One link of a menu, as a user's component gets it. */
export interface MenuLink {
	labelHtml: string;
	url: string;
	/** It leads to the page that is being shown. */
	isCurrent: boolean;
	children: MenuLink[];
}

/** As for `esc_url`, an address with no scheme that starts with a name is another site's. */
function addressOf(saved: unknown): string {
	const url = typeof saved === 'string' ? decodeHTMLStrict(saved).trim() : '';
	return /^(?:$|[/#?.]|[\w-]+\.php)|:/i.test(url) ? url : `http://${url}`;
}

/** The link of a link or submenu block, or `null` if it has no label or leads to an unpublished entry. */
export function linkOf({ id, kind, type, label, url }: Readonly<Attributes>, page: SitePage): MenuLink | null {
	const target = toNumber(id);
	const isEntry = target !== undefined && (kind === 'post-type' || type === 'post' || type === 'page');
	if (typeof label !== 'string' || !label || (isEntry && !page.site.post(target))) return null;
	const isCurrent = target !== undefined && target === page.post?.id && (!kind || kind === 'post-type');
	return { labelHtml: label, url: addressOf(url), isCurrent, children: [] };
}

/** What the definitions of the link block and the submenu block share. */
export const MENU_LINK = {
	bindable: ['url'],
	inMenu: 'link',
	recover: { isLoop: true },
	data: ({ attributes, page }: BlockScope) => linkOf(attributes, page),
} as const;

export function descriptionHtml(scope: BlockScope): string {
	const html = textOf(scope, 'description');
	return html && element('span', { class: 'wp-block-navigation-item__description' }, html);
}

export function contentHtml(scope: BlockScope, { labelHtml }: MenuLink): string {
	return element('span', { class: 'wp-block-navigation-item__label' }, labelHtml) + descriptionHtml(scope);
}

export function linkHtml(scope: BlockScope, link: MenuLink): string {
	const attributes = {
		class: ITEM_CONTENT,
		href: link.url || undefined,
		'aria-current': link.isCurrent && 'page',
		target: flagOf(scope, 'opensInNewTab') && '_blank',
		rel: textOf(scope, 'rel') || (flagOf(scope, 'nofollow') && 'nofollow'),
		title: plainTextOf(scope, 'title') || undefined,
	};
	return element('a', attributes, contentHtml(scope, link));
}
