<?php
// Content beside the demo's. Whatever must never be published says SECRET.
wp_set_current_user(900001);
$add = fn ($slug, $more = []) => wp_insert_post(wp_slash($more + [
	'post_name' => $slug,
	'post_title' => $slug,
	'post_status' => 'publish',
	'post_content' => '<!-- wp:paragraph --><p>Text</p><!-- /wp:paragraph -->',
]));
$ids = [];
$ids['book'] = $add('dune', ['post_type' => 'book']);
wp_set_object_terms($ids['book'], 'Sand', 'genre');
$add('SECRET-enquiry', ['post_type' => 'enquiry']);
$add('lamp', ['post_type' => 'product', 'post_content' => 'For [who]']);
$ids['aside'] = $add('aside', [
	'post_content' => '<!-- wp:pattern {"slug":"acme/hello"} /-->',
	'meta_input' => ['mood' => 'calm', 'desk_note' => 'SECRET note'],
]);
set_post_format($ids['aside'], 'aside');
$ids['draft'] = $add('SECRET-draft', ['post_status' => 'draft']);
$ids['locked'] = $add('SECRET-locked', ['post_password' => 'SECRET-word']);
$add('SECRET-private', ['post_status' => 'private']);
update_option('members_only', [$add('SECRET-members')]);
wp_insert_attachment(['post_title' => 'SECRET plan', 'post_mime_type' => 'image/png'], '2024/01/SECRET.png', $ids['draft']);
$ids['borrowed'] = wp_insert_attachment(['post_title' => 'Borrowed', 'post_mime_type' => 'image/png'], '2024/01/borrowed.png', $ids['draft']);
update_post_meta($ids['aside'], '_thumbnail_id', $ids['borrowed']);

$comment = ['comment_post_ID' => $ids['aside'], 'comment_author_email' => 'SECRET@example.com', 'comment_approved' => 1];
wp_insert_comment(['comment_content' => 'SECRET', 'comment_approved' => 0] + $comment);
wp_insert_comment(['comment_content' => 'SECRET', 'comment_post_ID' => $ids['locked']] + $comment);
wp_insert_comment(['comment_content' => 'Linked', 'comment_type' => 'pingback'] + $comment);

$ids['front'] = $add('welcome', ['post_type' => 'page']);
$ids['news'] = $add('news', ['post_type' => 'page']);
update_option('wp_page_for_privacy_policy', $add('privacy', ['post_type' => 'page']));
$options = ['show_on_front' => 'page', 'page_on_front' => $ids['front'], 'page_for_posts' => $ids['news']];
foreach ($options + ['timezone_string' => '', 'gmt_offset' => 5.5, 'posts_per_page' => 7] as $name => $value) update_option($name, $value);

$menu = wp_create_nav_menu('Footer');
$item = ['menu-item-status' => 'publish', 'menu-item-type' => 'post_type', 'menu-item-object' => 'post'];
$top = wp_update_nav_menu_item($menu, 0, $item + ['menu-item-object-id' => $ids['aside']]);
wp_update_nav_menu_item($menu, 0, ['menu-item-type' => 'custom', 'menu-item-title' => 'Out', 'menu-item-url' => 'https://out.example/', 'menu-item-parent-id' => $top] + $item);
wp_update_nav_menu_item($menu, 0, $item + ['menu-item-object-id' => $ids['draft']]);

$add('nested-menu', [
	'post_type' => 'wp_navigation',
	'post_content' => '<!-- wp:navigation-submenu {"label":"More <em>here</em>","url":"https://a.example/"} --><!-- wp:navigation-link {"label":"B","url":"https://b.example/?x=1&y=2","opensInNewTab":true} /--><!-- /wp:navigation-submenu -->',
]);
wp_update_post(wp_slash([
	'ID' => WP_Theme_JSON_Resolver::get_user_global_styles_post_id(),
	'post_content' => '{"version":2,"isGlobalStylesUserThemeJSON":true,"styles":{"color":{"text":"#123456"}}}',
]));
flush_rewrite_rules(false);
return $ids;
