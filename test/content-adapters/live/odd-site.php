<?php
// A must-use plugin with what plugins do to a site's API.
add_action('init', function () {
	$shown = ['public' => true, 'show_in_rest' => true];
	register_taxonomy('genre', 'book', $shown + ['rest_base' => 'kinds', 'rest_namespace' => 'library/v1', 'hierarchical' => true]);
	register_post_type('book', $shown + [
		'rest_base' => 'volumes',
		'rest_namespace' => 'library/v1',
		'has_archive' => true,
		'rewrite' => ['slug' => 'shelf'],
	]);
	register_post_type('enquiry', ['public' => false, 'show_in_rest' => true]);
	register_post_type('product', $shown + ['capability_type' => 'product', 'map_meta_cap' => true]);
	register_post_meta('post', 'mood', ['single' => true, 'show_in_rest' => true]);
	register_post_meta('post', 'desk_note', ['single' => true, 'show_in_rest' => ['schema' => ['type' => 'string', 'context' => ['edit']]]]);
	register_block_type('acme/meter', ['attributes' => ['level' => ['type' => 'number', 'default' => 3]], 'uses_context' => ['postId']]);
	register_block_pattern('acme/hello', ['title' => 'Hello', 'content' => '<!-- wp:paragraph --><p>Registered</p><!-- /wp:paragraph -->']);
	add_shortcode('who', fn () => is_user_logged_in() ? 'SECRET for staff' : 'a visitor');
	add_theme_support('post-formats', ['aside']);
});

add_action('wp_enqueue_scripts', function () {
	wp_enqueue_style('twentytwentyfour-style', get_stylesheet_uri());
	wp_add_inline_style('twentytwentyfour-style', 'p{text-wrap:pretty}');
	wp_add_inline_style('wp-block-library', '.not-the-themes{color:red}');
});
add_action('pre_get_posts', function ($query) {
	if (!is_user_logged_in() && get_option('members_only')) $query->set('post__not_in', get_option('members_only'));
});
add_filter('rest_authentication_errors', function ($result) {
	if (!get_option('api_needs_login') || is_user_logged_in()) return $result;
	return new WP_Error('rest_login_required', 'Only members may use the API.', ['status' => 401]);
});
add_filter('xmlrpc_enabled', fn () => !get_option('no_xmlrpc'));
add_filter('wp_is_application_passwords_available', fn () => !get_option('no_passwords'));
