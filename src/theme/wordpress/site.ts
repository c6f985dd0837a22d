/** What a theme's code may ask about the site, answered for a visitor of a site with no plugins. */

import { feedUnder } from '../../site/feeds.ts';
import { directionOf, homePath, languageOf } from '../../site/languages.ts';
import { formatDate } from '../../site/php-date.ts';
import type { Settings } from '../../site/settings-model.ts';
import type { Machine } from '../php/frame.ts';
import { numberFormat } from '../php/library/format.ts';
import { onText, trimmed } from '../php/library/strings.ts';
import {
	type Callable,
	type Library,
	toArray,
	toInteger,
	toText,
	Unknown,
	type Value,
	valuesOf,
} from '../php/values.ts';
import { WORDPRESS } from './directory.ts';
import { escapeText } from './escaping.ts';

/** The release whose markup is rendered. */
export const VERSION = '7.1';

export const CONSTANTS = {
	...{ ABSPATH: `${WORDPRESS}/`, WPINC: 'wp-includes', WP_CONTENT_DIR: `${WORDPRESS}/wp-content` },
	...{ WP_DEBUG: false, SCRIPT_DEBUG: false, GLOB_BRACE: 1024, GLOB_NOSORT: 4 },
	...{ MINUTE_IN_SECONDS: 60, HOUR_IN_SECONDS: 3600, DAY_IN_SECONDS: 86_400 },
};

function addQuery(args: Value[]): Value {
	const pairs = args.length > 2 ? [[args[0], args[1]]] : [...toArray(args[0])];
	const url = toText(args.at(-1));
	return `${url}${url.includes('?') ? '&' : '?'}${pairs.map((pair) => pair.map(toText).join('=')).join('&')}`;
}

/** Those whose address `bloginfo` knows, as `rss2_url`. */
const FEEDS = ['rss2', 'rss', 'atom', 'rdf', 'comments_rss2', 'comments_atom'];

/** As `get_feed_link`, in the folder of the language. RSS 2 is the default format, which its address does not name. */
function feedLink(feed: string, settings: Settings): string {
	const format = feed.replace('comments_', '');
	const owner = (languageOf(settings)?.path ?? '/') + (format === feed ? '' : 'comments/');
	return settings.home + feedUnder(owner) + (format === '' || format === 'rss2' ? '' : `${format}/`);
}

export function siteFunctions(php: Machine, settings: Settings): Library {
	const { home, language } = settings;
	const [name, description] = [escapeText(settings.title), escapeText(settings.tagline)];
	const under =
		(base: string): Callable =>
		([path]) =>
			base + (path ? `/${trimmed(toText(path), '/', 'start')}` : '');
	const options = new Map<string, Value>(
		Object.entries({
			...{ blogname: name, blogdescription: description, home, siteurl: home, blog_charset: 'UTF-8' },
			...{ date_format: settings.dateFormat, time_format: settings.timeFormat, posts_per_page: settings.postsPerPage },
			...{ page_on_front: settings.frontPage ?? 0, page_for_posts: settings.postsPage ?? 0 },
			...{ show_on_front: settings.frontPage ? 'page' : 'posts', custom_logo: settings.logo ?? false },
		}),
	);
	const info = new Map<string, Value>(
		Object.entries({ name, description, language, url: home, wpurl: home, charset: 'UTF-8', version: VERSION }),
	);
	for (const feed of FEEDS) info.set(`${feed}_url`, feedLink(feed, settings));
	const blogInfo = (given?: Value): Value => {
		const key = toText(given) || 'name';
		const folder = { template_url: 'template', template_directory: 'template', stylesheet_directory: 'stylesheet' }[
			key
		];
		return (
			php.functions.get(`get_${folder}_directory_uri`)?.([]) ?? info.get(key) ?? new Unknown(`get_bloginfo('${key}')`)
		);
	};
	const now = (): number => Math.floor(Date.now() / 1000);
	const dateIn =
		(own: Partial<Settings>): Callable =>
		([format, time]) => {
			const date = new Date((time ? toInteger(time) : now()) * 1000).toJSON() ?? '';
			php.spend(50 + toText(format).length);
			return formatDate(date.replace(/\.\d+Z$/, '+00:00'), toText(format), { ...settings, ...own });
		};
	return {
		// Language plugins lead a link to the bare home to the front page of the language.
		home_url: ([path]) =>
			under(home)([settings.languages && /^\/?$/.test(toText(path)) ? homePath(settings) : (path ?? '')]),
		site_url: under(home),
		'get_home_url get_site_url': ([, path = '']) => under(home)([path]),
		get_feed_link: ([feed]) => feedLink(toText(feed), settings),
		content_url: under(`${home}/wp-content`),
		includes_url: under(`${home}/wp-includes`),
		admin_url: ([path]) => `${home}/wp-admin/${trimmed(toText(path), '/', 'start')}`,
		add_query_arg: addQuery,
		get_bloginfo: ([key]) => blogInfo(key),
		bloginfo([key]) {
			php.print(blogInfo(key));
			return null;
		},
		'get_option get_theme_mod get_transient': ([key, fallback = false]) => {
			if (!options.has(toText(key))) php.miss(`reads the setting ${toText(key)}`);
			return options.get(toText(key)) ?? fallback;
		},
		'get_locale determine_locale': () => language.replace('-', '_'),
		is_rtl: () => directionOf(settings) === 'rtl',
		has_custom_logo: () => settings.logo !== undefined,
		wp_is_block_theme: () => true,
		[`is_admin is_user_logged_in current_user_can is_customize_preview is_admin_bar_showing is_multisite wp_doing_ajax
			is_plugin_active is_wp_error is_feed is_embed is_preview`]: () => false,
		time: now,
		// WordPress sets PHP's own zone to UTC.
		'date gmdate': dateIn({ timeZone: 'UTC', language: 'en-US' }),
		'wp_date date_i18n': dateIn({}),
		current_time: ([format = '']) => (format === 'timestamp' ? now() : dateIn({ language: 'en-US' })([format])),
		number_format_i18n: ([number = 0, decimals = 0]) => numberFormat([number, decimals]),
		absint: ([value]) => Math.abs(toInteger(value)),
		wp_parse_args: ([args, defaults]) => new Map([...toArray(defaults), ...toArray(args)]),
		trailingslashit: onText((text = '') => `${trimmed(text, '/\\', 'end')}/`),
		untrailingslashit: onText((text = '') => trimmed(text, '/\\', 'end')),
		// These print nothing, and change nothing that a visitor's page shows here.
		[`add_editor_style load_theme_textdomain load_child_theme_textdomain register_block_pattern_category register_nav_menus
			unregister_block_pattern_category register_nav_menu add_image_size set_post_thumbnail_size
			wp_set_script_translations set_transient update_option`]: () => true,
	};
}

/** The class that `<body>` has where each is true. */
const CONDITIONS = {
	...{ is_front_page: 'home', is_home: 'blog', is_singular: 'wp-singular', is_single: 'single', is_page: 'page' },
	...{ is_archive: 'archive', is_category: 'category', is_tag: 'tag', is_author: 'author', is_date: 'date' },
	...{ is_search: 'search', is_404: 'error404', is_paged: 'paged', is_post_type_archive: 'post-type-archive' },
};

/** They are known only while there is a page, and with no argument but a post type. */
export function conditionalTags(bodyClasses: () => readonly string[] | undefined): Library {
	const tagOf =
		(name: string, className: string): Callable =>
		([type]) => {
			const classes = bodyClasses();
			if (!classes || (type && name !== 'is_singular')) return new Unknown(`${name}()`);
			const wanted = type ? valuesOf(type).map((it) => (it === 'page' ? it : `single-${toText(it)}`)) : [className];
			return wanted.some((it) => classes.includes(it));
		};
	return Object.fromEntries(Object.entries(CONDITIONS).map(([name, className]) => [name, tagOf(name, className)]));
}
