<?php
// Makes the edits in $input, each a name and a random number that picks its target.
wp_set_current_user(900001);
$pick = fn ($items, $n) => $items[$n % count($items)];
$post = fn ($n, $type = 'post', $status = 'publish') => $pick(get_posts(['post_type' => $type, 'post_status' => $status, 'numberposts' => -1, 'fields' => 'ids', 'orderby' => 'ID', 'has_password' => false]), $n);
$term = fn ($n, $taxonomy) => $pick(get_terms(['taxonomy' => $taxonomy, 'hide_empty' => false, 'fields' => 'ids']), $n);
$change = fn ($id, $fields) => wp_update_post(['ID' => $id] + $fields);
$text = fn ($n) => "<!-- wp:paragraph --><p>Edit $n</p><!-- /wp:paragraph -->";
$edits = [
	'write' => fn ($n) => wp_insert_post(['post_title' => "New $n", 'post_status' => 'publish', 'post_content' => $text($n) . '<!-- wp:latest-posts /-->']),
	'edit' => fn ($n) => $change($post($n), ['post_content' => $text($n)]),
	'trash' => fn ($n) => wp_trash_post($post($n)),
	'delete' => fn ($n) => wp_delete_post($post($n), true),
	'hide' => fn ($n) => $change($post($n), ['post_status' => 'private']),
	'lock' => fn ($n) => $change($post($n), ['post_password' => 'word']),
	'go live' => fn ($n) => wp_publish_post($post($n, 'post', ['future', 'draft', 'private'])),
	'stick' => fn ($n) => stick_post($post($n)),
	'set meta' => fn ($n) => update_post_meta($post($n), 'footnotes', "[{\"id\":\"n\",\"content\":\"$n\"}]"),
	'tag' => fn ($n) => wp_set_post_tags($post($n), ["tag-$n"], true),
	'rename term' => fn ($n) => wp_update_term($term($n, 'category'), 'category', ['name' => "Term $n", 'slug' => "term-$n"]),
	'delete term' => fn ($n) => wp_delete_term($term($n, 'post_tag'), 'post_tag'),
	'rename author' => fn ($n) => wp_update_user(['ID' => get_post($post($n))->post_author, 'display_name' => "Author $n"]),
	'nest page' => fn ($n) => wp_insert_post(['post_type' => 'page', 'post_title' => "Child $n", 'post_status' => 'publish', 'post_parent' => $post(0, 'page')]),
	'move parent' => fn ($n) => $change(get_post($post(0, 'page'))->post_parent ?: $post(0, 'page'), ['post_name' => "moved-$n"]),
	'edit pattern' => fn ($n) => $change($post($n, 'wp_block'), ['post_content' => $text($n)]),
	'edit navigation' => fn ($n) => $change($post($n, 'wp_navigation'), ['post_content' => "<!-- wp:navigation-link {\"label\":\"$n\",\"url\":\"/\"} /-->"]),
	'edit menu' => fn ($n) => wp_update_nav_menu_item(wp_get_nav_menu_object('Side')->term_id ?? wp_create_nav_menu('Side'), 0, ['menu-item-title' => "Item $n", 'menu-item-url' => '/', 'menu-item-status' => 'publish']),
	'edit alt text' => fn ($n) => update_post_meta($post($n, 'attachment', 'inherit'), '_wp_attachment_image_alt', "Alt $n"),
	'edit caption' => fn ($n) => $change($post($n, 'attachment', 'inherit'), ['post_excerpt' => "Caption $n"]),
	'delete media' => fn ($n) => wp_delete_attachment($post($n, 'attachment', 'inherit'), true),
	'comment' => fn ($n) => wp_insert_comment(['comment_post_ID' => $post($n), 'comment_content' => "Comment $n", 'comment_approved' => 1]),
	'edit comment' => fn ($n) => wp_update_comment(['comment_ID' => $pick(get_comments(['fields' => 'ids']), $n), 'comment_content' => "Changed $n"]),
	'retitle site' => fn ($n) => update_option('blogname', "Site $n"),
];
foreach ($input as [$name, $number]) $edits[$name]($number);
return array_keys($edits);
