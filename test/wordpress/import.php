<?php
// Replaces the site's content with that of the export in $input. It writes rows directly, so that ids,
// dates and markup stay exactly as they are, and moves the export's URLs to this site.
global $wpdb;
$old_home = rtrim((string) simplexml_load_string($input)->channel->link, '/');
$escaped = fn ($url) => str_replace('/', '\/', $url);
$xml = str_replace([$old_home, $escaped($old_home)], [home_url(), $escaped(home_url())], $input);
$channel = simplexml_load_string($xml)->channel;
$wp = fn ($node) => $node->children('wp', true);
$row = function ($node, $columns) use ($wp) {
	$values = [];
	foreach ($columns as $column => $tag) {
		$values[is_int($column) ? $tag : $column] = (string) $wp($node)->$tag;
	}
	return array_filter($values, 'strlen');
};

foreach (['posts', 'postmeta', 'comments', 'terms', 'term_taxonomy', 'term_relationships'] as $table) {
	$wpdb->query("DELETE FROM {$wpdb->$table}");
}
$wpdb->query("DELETE FROM $wpdb->users WHERE ID < 900000");
$wpdb->query("DELETE FROM $wpdb->usermeta WHERE user_id < 900000");

$authors = [];
foreach ($wp($channel)->author as $node) {
	$user = $row($node, ['ID' => 'author_id', 'user_login' => 'author_login', 'user_email' => 'author_email', 'display_name' => 'author_display_name']);
	$wpdb->insert($wpdb->users, $user + ['user_nicename' => sanitize_title($user['user_login'])]);
	$authors[$user['user_login']] = $user['ID'] ?? $wpdb->insert_id;
	(new WP_User($authors[$user['user_login']]))->set_role('author');
}

$terms = [];
$parents = [];
$taxonomies = [];
$add_term = function ($taxonomy, $term) use ($wpdb, &$terms, &$parents, &$taxonomies) {
	if (isset($terms[$taxonomy][$term['slug']])) return $terms[$taxonomy][$term['slug']];
	$wpdb->insert($wpdb->terms, array_intersect_key($term, array_flip(['term_id', 'slug', 'name'])));
	$id = (int) ($term['term_id'] ?? $wpdb->insert_id);
	$wpdb->insert($wpdb->term_taxonomy, ['term_taxonomy_id' => $id, 'term_id' => $id, 'taxonomy' => $taxonomy, 'description' => $term['description'] ?? '']);
	if (isset($term['parent'])) $parents[$id] = [$taxonomy, $term['parent']];
	if (!(get_taxonomy($taxonomy)->_builtin ?? false)) {
		$taxonomies[$taxonomy]['hierarchical'] = isset($term['parent']) || !empty($taxonomies[$taxonomy]['hierarchical']);
	}
	return $terms[$taxonomy][$term['slug']] = $id;
};
foreach ($wp($channel)->category as $node) {
	$add_term('category', $row($node, ['term_id', 'slug' => 'category_nicename', 'name' => 'cat_name', 'parent' => 'category_parent', 'description' => 'category_description']));
}
foreach ($wp($channel)->tag as $node) {
	$add_term('post_tag', $row($node, ['term_id', 'slug' => 'tag_slug', 'name' => 'tag_name', 'description' => 'tag_description']));
}
foreach ($wp($channel)->term as $node) {
	$add_term((string) $wp($node)->term_taxonomy, $row($node, ['term_id', 'slug' => 'term_slug', 'name' => 'term_name', 'parent' => 'term_parent', 'description' => 'term_description']));
}
foreach ($parents as $id => [$taxonomy, $slug]) {
	$wpdb->update($wpdb->term_taxonomy, ['parent' => $terms[$taxonomy][$slug] ?? 0], ['term_id' => $id]);
}

$options = ['blogname' => (string) $channel->title, 'blogdescription' => (string) $channel->description, 'sticky_posts' => [], 'show_on_front' => 'posts', 'page_on_front' => 0, 'page_for_posts' => 0];
$types = [];
$relations = [];
$meta_keys = [];
foreach ($channel->item as $item) {
	$post = $row($item, ['ID' => 'post_id', 'post_status' => 'status', 'post_date', 'post_date_gmt', 'post_modified', 'post_modified_gmt', 'post_name', 'post_parent', 'post_type', 'post_password', 'menu_order', 'comment_status', 'ping_status']);
	['ID' => $id, 'post_type' => $type] = $post;
	$file = (string) $wp($item)->attachment_url;
	$wpdb->insert($wpdb->posts, $post + [
		'post_title' => (string) $item->title,
		'post_content' => (string) $item->children('content', true)->encoded,
		'post_excerpt' => (string) $item->children('excerpt', true)->encoded,
		'post_author' => $authors[(string) $item->children('dc', true)->creator] ?? 0,
		'post_modified' => $post['post_date'],
		'post_modified_gmt' => $post['post_date_gmt'] ?? $post['post_date'],
		'post_mime_type' => $file ? wp_check_filetype($file, wp_get_mime_types() + ['svg' => 'image/svg+xml'])['type'] : '',
		'guid' => $file ?: (string) $item->guid,
	]);

	$meta = $file ? ['_wp_attached_file' => preg_replace('~^.*/uploads/~', '', $file)] : [];
	foreach ($wp($item)->postmeta as $node) $meta[(string) $wp($node)->meta_key] = (string) $wp($node)->meta_value;
	foreach ($meta as $key => $value) {
		$wpdb->insert($wpdb->postmeta, ['post_id' => $id, 'meta_key' => $key, 'meta_value' => $value]);
		if (!is_protected_meta($key) && !in_array($key, ['footnotes', 'wp_pattern_sync_status'])) $meta_keys[$key] = $key;
	}
	foreach ($item->category as $node) {
		$taxonomy = (string) $node['domain'];
		$term = $add_term($taxonomy, ['slug' => (string) $node['nicename'], 'name' => (string) $node]);
		$wpdb->replace($wpdb->term_relationships, ['object_id' => $id, 'term_taxonomy_id' => $term]);
		$relations["$taxonomy $type"] = [$taxonomy, $type];
	}
	foreach ($wp($item)->comment as $node) {
		$comment = $row($node, ['comment_ID' => 'comment_id', 'user_id' => 'comment_user_id', 'comment_author', 'comment_author_email', 'comment_author_url', 'comment_author_IP', 'comment_date', 'comment_date_gmt', 'comment_content', 'comment_approved', 'comment_type', 'comment_parent']);
		$wpdb->insert($wpdb->comments, $comment + ['comment_post_ID' => $id]);
	}
	if (count($wp($item)->comment) > 0) wp_update_comment_count_now($id);
	if ((string) $wp($item)->is_sticky === '1') $options['sticky_posts'][] = (int) $id;

	// An export has no settings, but its links and dates show them.
	$path = substr((string) $item->link, strlen(home_url()));
	if ($post['post_status'] !== 'publish') continue;
	if (!(get_post_type_object($type)->_builtin ?? false)) {
		$types[$type] = ['has_archive' => true, 'rewrite' => ['slug' => explode('/', $path)[1] ?? $type, 'with_front' => false]];
	} elseif ($type === 'page' && $path === '/') {
		$options = ['show_on_front' => 'page', 'page_on_front' => $id] + $options;
	} elseif ($type === 'post' && !str_contains($path, '?') && !isset($options['permalink_structure'])) {
		$time = strtotime($post['post_date']);
		$tags = [date('/Y/m/d/', $time) => '/%year%/%monthnum%/%day%/', date('/Y/m/', $time) => '/%year%/%monthnum%/', date('/Y/', $time) => '/%year%/'];
		$options['permalink_structure'] = str_replace($post['post_name'], '%postname%', strtr($path, $tags));
		$options['gmt_offset'] = ($time - strtotime($post['post_date_gmt'])) / HOUR_IN_SECONDS;
	}
}

$options += ['imported_post_types' => $types, 'imported_taxonomies' => $taxonomies, 'imported_relations' => array_values($relations), 'imported_meta_keys' => $meta_keys];
foreach ($options as $name => $value) update_option($name, $value);
foreach ($terms as $taxonomy => $ids) {
	delete_option("{$taxonomy}_children");
	foreach ($ids as $id) {
		$count = $wpdb->get_var("SELECT COUNT(*) FROM $wpdb->term_relationships JOIN $wpdb->posts ON ID = object_id WHERE term_taxonomy_id = $id AND post_status = 'publish'");
		$wpdb->update($wpdb->term_taxonomy, ['count' => $count], ['term_id' => $id]);
	}
}
