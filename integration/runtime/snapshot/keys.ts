/** What the build that writes a snapshot and the server that reads it agree on. */

/** Under the key `about` in the table `site`. */
export interface About {
	/** Astro's, with a slash at each end. */
	base: string;
	/** The default is first. */
	languages: { tag: string; slug: string; locale: string }[];
	/** The routes under which pages have a frame in common, such as a language's, the longest first. */
	sections: string[];
}

/** Stands for the title of a page. Its apostrophe shows whether the frame gives titles WordPress's typography. */
export const TITLE = "Zq'qZ";

/** The route of a page that no menu links to, in a section. */
export const anyPageIn = (section: string): string => `${section}/_gutenberg`.replace(/^\//, '');

export const keys = {
	chrome: (language: string): string => `chrome ${language}`,
	/** With no `route`, of the whole content. */
	content: (id: number, route?: string): string => (route === undefined ? `${id}` : `${id} ${route}`),
	/** `index` is the markup's place in the list under the key `markup` in the table `site`. */
	markup: (index: number, id?: number): string => `${index} ${id ?? ''}`,
	around: (route: string, hasTitle: boolean): string => `around ${hasTitle} ${route}`,
	part: (route: string, slug: string): string => `part ${slug} ${route}`,
};
