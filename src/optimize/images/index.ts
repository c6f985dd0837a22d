import type { Root } from 'hast';
import type { Environment } from '../../environment.ts';
import type { EngineOptions } from '../../options.ts';
import type { ComponentProps, Page } from '../../render/page.ts';

/** An image as the attributes of an `<img>`. */
export interface Image {
	src: string;
	srcset?: string;
	width?: number;
	height?: number;
	alt: string;
}

export interface Images {
	/** Optimises the images in a page's tree, and copies the uploads that it links to. */
	tree(tree: Root, page: Page): Promise<void>;
	/** The same for the `url()`s in CSS. */
	css(css: string, page: Page): Promise<string>;
	/** The same for a component's props. */
	props(props: ComponentProps, component: string, page: Page): Promise<ComponentProps>;
	/** One image, by its media id or URL. One that cannot be optimised keeps its URL; an unknown id gives nothing. */
	image(source: number | string, page: Page): Promise<Image | undefined>;
	/** A self-hosted copy of an embed provider's thumbnail, or nothing. */
	poster(url: string, page: Page): Promise<Image | undefined>;
}

export function createImages({ site }: Environment, _options: EngineOptions): Images {
	return {
		tree: async () => {},
		css: async (css) => css,
		props: async (props) => props,
		async image(source) {
			const media = typeof source === 'number' ? site.media(source) : site.mediaByUrl(source);
			return media && { src: media.url, width: media.width, height: media.height, alt: media.alt };
		},
		poster: async () => undefined,
	};
}
