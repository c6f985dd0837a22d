import { classNames, element, type HtmlAttributes } from '../../html/write.ts';
import type { BlockPage } from '../shared/index.ts';

export interface Avatar {
	url: string;
	/** For screens of double density. The placeholder is a drawing and needs none. */
	url2x?: string;
	size: number;
	/** WordPress had no email address to look a picture up by. */
	isDefault: boolean;
}

const PLACEHOLDER =
	'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 96 96" width="96" height="96"><path fill="#c5c5c5" d="M0 0h96v96H0z"/><g fill="#fff"><circle cx="48" cy="38" r="19"/><path d="M12 96a36 34 0 0 1 72 0z"/></g></svg>';

/** A person's picture. The hash of their email address leaves here only where the user chose Gravatar. */
export function avatarOf(person: { avatarHash?: string }, wantedSize: number | undefined, page: BlockPage): Avatar {
	const size = wantedSize !== undefined && wantedSize >= 1 ? Math.trunc(wantedSize) : 96;
	const hash = person.avatarHash;
	if (!hash || page.options.avatars !== 'gravatar') {
		return { url: page.assets.add('avatar.svg', PLACEHOLDER), size, isDefault: hash === undefined };
	}
	const urlAt = (pixels: number): string =>
		`https://secure.gravatar.com/avatar/${encodeURIComponent(hash)}?s=${pixels}&d=mm&r=g`;
	return { url: urlAt(size), url2x: urlAt(size * 2), size, isDefault: false };
}

export function avatarHtml({ url, url2x, size, isDefault }: Avatar, extra: HtmlAttributes = {}): string {
	return element('img', {
		alt: '',
		src: url,
		srcset: url2x && `${url2x} 2x`,
		height: size,
		width: size,
		loading: 'lazy',
		decoding: 'async',
		...extra,
		class: classNames(`avatar avatar-${size} photo`, isDefault && 'avatar-default', String(extra.class ?? '')),
	});
}
