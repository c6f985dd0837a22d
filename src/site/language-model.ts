/** A site's languages, as a source gives them and as the published site has them. */
import type { Settings } from './settings-model.ts';

/** @internal */
export interface SourceLanguage {
	/** The plugin's code for it, such as `fr`. It names the language's folder. */
	slug: string;
	/** A language tag, such as `fr-FR`. */
	tag: string;
	/** In the language itself, as plain text. */
	name: string;
	/** The default is what the tag implies. */
	isRtl?: boolean;
	/** What WordPress writes as its `hreflang`. The default is the tag, less its region where that tells no two apart. */
	hreflang?: string;
	/** Its pages are named as `x-default` too, for readers of none of the site's languages. */
	isFallback?: boolean;
	/** Its root in WordPress: `https://cms.example/fr/`, `https://fr.cms.example/` or `https://cms.example/?lang=fr`. */
	home: string;
	/** The URL of its flag's image. */
	flag?: string;
	/** Those that differ from the site's. */
	settings?: Partial<
		Pick<Settings, 'title' | 'tagline' | 'dateFormat' | 'timeFormat' | 'frontPage' | 'postsPage' | 'locale'>
	>;
	/** The ids of its classic menus, by the theme's locations. */
	menus?: Record<string, number>;
}

/** @internal */
export interface Language
	extends Pick<SourceLanguage, 'tag' | 'slug' | 'name' | 'home' | 'flag' | 'menus' | 'isFallback'> {
	hreflang: string;
	direction: 'ltr' | 'rtl';
	/** Its folder on the new site: `/` or `/fr/`. */
	path: string;
	/** That of its front page, which may lie in the folder. */
	homePath: string;
	/** WordPress tells its pages from the default language's only by `?lang=`. */
	isInQuery: boolean;
	settings: Pick<Settings, 'title' | 'tagline' | 'dateFormat' | 'timeFormat' | 'frontPage' | 'postsPage' | 'locale'>;
}

/** @internal Ids by language tag. */
export type Translations = Record<string, number>;

/** @internal How a list of the site's languages is shown. */
export interface SwitcherOptions {
	hidesCurrent?: boolean;
	/** Leaves out a language that the page has no translation in. Otherwise it leads to that language's home. */
	hidesUntranslated?: boolean;
	/** Every item leads to its language's home. */
	leadsHome?: boolean;
	showsFlags?: boolean;
	hidesNames?: boolean;
	/** The languages are a submenu of the current one. */
	isDropdown?: boolean;
}
