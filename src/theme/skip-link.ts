import type { KeyedTag } from '../html/head.ts';

/** Keeps the skip link of a block theme's page out of sight until the keyboard reaches it. */
export const SKIP_LINK_STYLE: KeyedTag = {
	key: 'skip-link',
	tag: 'style',
	html:
		'.skip-link.screen-reader-text{position:absolute!important;width:1px;height:1px;margin:-1px;padding:0;overflow:hidden;clip-path:inset(50%)}' +
		'.skip-link.screen-reader-text:focus{inset:5px auto auto 5px;z-index:100000;width:auto;height:auto;padding:15px 23px;clip-path:none;background:#eee;color:#444}',
	rank: 0,
};
