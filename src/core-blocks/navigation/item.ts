import { decodeHTMLStrict } from 'entities';
import type { Attributes } from '../../blocks/block.ts';
import { element } from '../../html/write.ts';
import type { Lack } from '../../render/renderer.ts';
import type { SitePage } from '../../site/page.ts';
import { pathKey } from '../../site/paths.ts';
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

/** WordPress knows an entry and a term by its id, and a type's archive by its URL. So is a page of the user's own known. */
function isCurrent(target: number | undefined, kind: unknown, url: string, page: SitePage): boolean {
	if (target !== undefined && kind === 'taxonomy') return page.is(`term:${target}`);
	if (target !== undefined && (!kind || kind === 'post-type')) return page.is(`post:${target}`);
	const location = url.includes('#') ? undefined : page.site.locate(url);
	if (!location || location.kind === 'file') return false;
	if (page.is('own-page')) return pathKey(location.path) === pathKey(page.request.path);
	const type = page.site.postTypes().find(({ archivePath }) => archivePath === location.path);
	return type !== undefined && page.is(`type:${type.name}`);
}

function lacksEntry({ id, kind, type }: Readonly<Attributes>, page: SitePage): boolean {
	const target = toNumber(id);
	return (
		target !== undefined && (kind === 'post-type' || type === 'post' || type === 'page') && !page.site.post(target)
	);
}

/** WordPress hides a link to a draft too, but shows one to an entry with a password. The label may be private. */
function lack({ attributes, page }: BlockScope): Lack | undefined {
	if (!lacksEntry(attributes, page)) return undefined;
	return {
		reason: `it links to the entry ${toNumber(attributes.id)}, which is not public or not in the source`,
		fix: 'Publish that entry, or take the link out of the menu.',
	};
}

/** The link of a link or submenu block, or `null` if it has no label or leads to an unpublished entry. */
export function linkOf(attributes: Readonly<Attributes>, page: SitePage): MenuLink | null {
	const { id, kind, label, url } = attributes;
	if (typeof label !== 'string' || !label || lacksEntry(attributes, page)) return null;
	const target = toNumber(id);
	const address = addressOf(url);
	return { labelHtml: label, url: address, isCurrent: isCurrent(target, kind, address, page), children: [] };
}

/** What the definitions of the link block and the submenu block share. */
export const MENU_LINK = {
	bindable: ['url'],
	inMenu: 'link',
	recover: { isLoop: true },
	data: ({ attributes, page }: BlockScope) => linkOf(attributes, page),
	lack,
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
