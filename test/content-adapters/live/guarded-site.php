<?php
// A site with something to lose on every route. Whatever must never be published says SECRET.
global $wpdb;
kses_remove_filters();
$text = fn ($words) => "<!-- wp:paragraph --><p>$words</p><!-- /wp:paragraph -->";
$add = fn ($slug, $more = []) => wp_insert_post(wp_slash($more + [
	'post_name' => $slug,
	'post_title' => $slug,
	'post_status' => 'publish',
	'post_author' => 900002,
	'post_date' => '2024-01-01 10:00:00',
	'post_content' => $text('Open to all'),
]));
$ids = ['open' => $add('open')];
$ids['teased'] = $add('teased', ['post_content' => $text('Three free words') . "\n\n" . $text('SECRET'), 'tags_input' => ['members']]);
foreach (range(1, 251) as $number) {
	$wpdb->insert($wpdb->comments, ['comment_post_ID' => $ids['open'], 'comment_author' => 'Reader', 'comment_content' => "No. $number", 'comment_date' => '2024-01-02 10:00:00']);
}
$menu = wp_create_nav_menu('Main');
$item = ['menu-item-status' => 'publish'];
wp_update_nav_menu_item($menu, 0, $item + ['menu-item-title' => 'Out', 'menu-item-url' => 'https://out.example/']);
$empty = wp_insert_term('Soon', 'category')['term_id'];
wp_update_nav_menu_item($menu, 0, $item + ['menu-item-type' => 'taxonomy', 'menu-item-object' => 'category', 'menu-item-object-id' => $empty]);
$add('draft', ['post_status' => 'draft', 'tags_input' => ['SECRET merger']]);

$add('key', ['post_type' => 'vault']);
$add('SECRET-key', ['post_type' => 'vault', 'post_password' => 'SECRET-word']);

$writer = wp_insert_user(['user_login' => 'secret@mail.example', 'user_email' => 'secret@mail.example', 'user_pass' => 'x', 'role' => 'author']);
$ids['signed'] = $add('signed', [
	'post_author' => $writer,
	'post_date' => '2024-02-01 10:00:00',
	'post_content' => $text('Write to desk@mail.example')
		. '<!-- wp:post-author {"isLink":true} /--><!-- wp:post-author-name {"isLink":true} /--><!-- wp:avatar {"isLink":true} /-->'
		. '<!-- wp:latest-posts {"displayAuthor":true} /--><!-- wp:latest-comments /-->',
]);
wp_insert_comment(['comment_post_ID' => $ids['signed'], 'comment_author' => 'secret@home.example', 'comment_content' => 'Hello']);
$ids['writer'] = $writer;

$add('fourth', ['post_content' => $text('Open to all') . '<!-- wp:acme/members-only {"note":1} -->' . $text('Marked') . '<!-- /wp:acme/members-only -->']);
$add('fifth');
$add('list', [
	'post_type' => 'page',
	'post_content' => '<!-- wp:query {"queryId":3,"query":{"perPage":1,"postType":"post","inherit":false}} --><div class="wp-block-query">'
		. '<!-- wp:post-template --><!-- wp:post-title /--><!-- /wp:post-template -->'
		. '<!-- wp:query-pagination --><!-- wp:query-pagination-numbers /--><!-- /wp:query-pagination --></div><!-- /wp:query -->',
]);
flush_rewrite_rules(false);
return $ids;
