<?php
// An export has no settings, but its links, dates and meta show many of them.
namespace Import;

/** The front page is the one whose link is the home page. Nothing marks the posts page, so its slug must tell. */
function reading_settings(array $items): array {
	$pages = published($items, 'page');
	$front = array_column($pages, 'ID', 'path')['/'] ?? 0;
	$slugs = array_column(array_filter($pages, fn ($page) => $page['ID'] !== $front && empty($page['post_parent'])), 'ID', 'post_name');
	$posts_page = 0;
	foreach ($front ? ['blog', 'news', 'posts', 'articles', 'journal'] : [] as $slug) {
		if (!isset($slugs[$slug])) continue;
		// WordPress never shows a posts page's content, so one that lists posts itself, or has much to say, is an ordinary page.
		$content = trim(get_post($slugs[$slug])->post_content);
		if (preg_match('/<!-- wp:(query|latest-posts) /', $content) || ($slug !== 'blog' && strlen($content) > 500)) continue;
		$posts_page = $slugs[$slug];
		break;
	}
	return ['show_on_front' => $front ? 'page' : 'posts', 'page_on_front' => $front, 'page_for_posts' => $posts_page];
}

/** The offset of the newest entry, in hours: a site can change its zone. */
function gmt_offset(array $items): float {
	$dated = array_filter(published($items), fn ($item) => strtotime($item['post_date_gmt']) > 0);
	$dates = array_column($dated, 'post_date', 'post_date_gmt');
	if (!$dates) return 0;
	$newest = max(array_keys($dates));
	return round((strtotime($dates[$newest]) - strtotime($newest)) / 900) / 4;
}

/** What test-site.php registers in the place of the theme and plugins that the export's site had. */
function definitions(array $items, Terms $terms, string $structure): array {
	$types = $relations = $meta_keys = [];
	foreach ($items as $item) {
		['post_type' => $type, 'path' => $path] = $item;
		foreach ($item['taxonomies'] as $taxonomy) $relations["$taxonomy $type"] = [$taxonomy, $type];
		foreach ($item['meta_keys'] as $key) {
			if (!is_protected_meta($key) && !in_array($key, ['footnotes', 'wp_pattern_sync_status'])) $meta_keys[$key] = $key;
		}
		if ($item['post_status'] !== 'publish' || (get_post_type_object($type)->_builtin ?? false)) continue;
		$is_plain = str_contains($path, '?');
		// Where links are pretty, only a plugin's own records, such as forms, have plain ones.
		if ($is_plain && $structure !== '') continue;
		$slug = $is_plain || !empty($item['post_parent']) ? '' : trim(dirname($path), '/.\\');
		if ($slug || !isset($types[$type])) $types[$type]['rewrite'] = ['slug' => $slug ?: explode('/', $path)[1] ?? $type, 'with_front' => false];
		$types[$type]['has_archive'] = true;
		if (!empty($item['post_parent']) && get_post_type($item['post_parent']) === $type) $types[$type]['hierarchical'] = true;
	}
	return ['imported_post_types' => $types, 'imported_taxonomies' => $terms->taxonomies, 'imported_relations' => array_values($relations), 'imported_meta_keys' => $meta_keys];
}

/** A menu goes to the location that it is named after. If none is, the longest goes to the theme's first location. */
function menu_locations(Terms $terms): array {
	$menus = $terms->ids['nav_menu'] ?? [];
	$locations = [];
	foreach (get_registered_nav_menus() as $location => $label) {
		$locations[$location] = $menus[$location] ?? $menus["$location-menu"] ?? $menus[sanitize_title($label)] ?? 0;
	}
	$first = array_key_first($locations);
	$left = array_diff($menus, $locations);
	usort($left, fn ($a, $b) => get_term($b)->count - get_term($a)->count);
	if ($first !== null && $left && !$locations[$first]) $locations[$first] = $left[0];
	return array_filter($locations);
}

/** The newest upload that was cropped for a setting. */
function cropped_for(string $context): int {
	global $wpdb;
	return (int) $wpdb->get_var($wpdb->prepare("SELECT MAX(post_id) FROM $wpdb->postmeta WHERE meta_key = '_wp_attachment_context' AND meta_value = %s", $context));
}

function save_settings(Export $export, array $items, Terms $terms, string $structure): void {
	$language = str_replace('-', '_', (string) $export->channel->language);
	// WordPress would refuse a language whose translations it lacks.
	remove_all_filters('sanitize_option_WPLANG');
	add_filter('sanitize_option_WPLANG', fn ($value, $name, $given) => $given, 10, 3);
	$options = reading_settings($items) + definitions($items, $terms, $structure) + [
		'blogname' => (string) $export->channel->title,
		'blogdescription' => (string) $export->channel->description,
		'WPLANG' => preg_match('/^(?!en(_US)?$)[a-z]{2,3}(_\w+)?$/', $language) ? $language : '',
		'permalink_structure' => $structure,
		'gmt_offset' => gmt_offset($items),
		'sticky_posts' => array_column(array_filter($items, fn ($item) => $item['is_sticky']), 'ID'),
		'default_category' => $terms->ids['category']['uncategorized'] ?? min($terms->ids['category'] ?? [1]),
		'site_icon' => cropped_for('site-icon'),
	];
	foreach ($options as $name => $value) update_option($name, $value);
	if ($logo = cropped_for('custom-logo')) set_theme_mod('custom_logo', $logo);
	set_theme_mod('nav_menu_locations', menu_locations($terms));
	// WordPress then looks for the theme's additional CSS again.
	remove_theme_mod('custom_css_post_id');
}
