import type { Renderer } from '../render/renderer.ts';
import { accordion } from './accordion/render.ts';
import { accordionItem } from './accordion-item/render.ts';
import { button } from './button/render.ts';
import { cover } from './cover/render.ts';
import { details } from './details/render.ts';
import { file } from './file/render.ts';
import { footnotes } from './footnotes/render.ts';
import { gallery } from './gallery/render.ts';
import { heading } from './heading/render.ts';
import { homeLink } from './home-link/render.ts';
import { icon } from './icon/render.ts';
import { image } from './image/render.ts';
import { list } from './list/render.ts';
import { mediaText } from './media-text/render.ts';
import { navigation } from './navigation/render.ts';
import { navigationLink } from './navigation-link/render.ts';
import { navigationOverlayClose } from './navigation-overlay-close/render.ts';
import { navigationSubmenu } from './navigation-submenu/render.ts';
import { pageList } from './page-list/render.ts';
import { paragraph } from './paragraph/render.ts';
import { playlist } from './playlist/render.ts';
import { playlistTrack } from './playlist-track/render.ts';
import { search } from './search/render.ts';
import { shortcode } from './shortcode/render.ts';
import { socialLink } from './social-link/render.ts';
import { tabList } from './tab-list/render.ts';
import { tabPanel } from './tab-panel/render.ts';
import { tabs } from './tabs/render.ts';
import { video } from './video/render.ts';

/** The blocks that an author writes content and navigation with. */
export const contentRenderers = [
	accordion,
	accordionItem,
	button,
	cover,
	details,
	file,
	footnotes,
	gallery,
	heading,
	homeLink,
	icon,
	image,
	list,
	mediaText,
	navigation,
	navigationLink,
	navigationOverlayClose,
	navigationSubmenu,
	pageList,
	paragraph,
	playlist,
	playlistTrack,
	search,
	shortcode,
	socialLink,
	tabList,
	tabPanel,
	tabs,
	video,
] as const satisfies readonly Renderer[];
