<?php
// A must-use plugin: the site reaches nothing outside, and has the types of the export that it imported.
add_filter('pre_http_request', fn () => new WP_Error('offline', 'This site makes no requests.'));
add_filter('pre_wp_mail', '__return_false');
add_filter('got_url_rewrite', '__return_true');

// It runs after the theme and the plugins, which know their own types better.
add_action('init', function () {
	$shared = ['public' => true, 'show_in_rest' => true];
	$supports = ['title', 'editor', 'excerpt', 'author', 'thumbnail', 'comments', 'custom-fields', 'page-attributes'];
	foreach (get_option('imported_post_types', []) as $name => $settings) {
		if (post_type_exists($name)) continue;
		register_post_type($name, $settings + $shared + ['label' => ucfirst($name), 'supports' => $supports]);
	}
	foreach (get_option('imported_taxonomies', []) as $name => $settings) {
		if (taxonomy_exists($name)) continue;
		register_taxonomy($name, [], $settings + $shared + ['label' => ucfirst($name)]);
	}
	foreach (get_option('imported_relations', []) as [$taxonomy, $type]) {
		register_taxonomy_for_object_type($taxonomy, $type);
	}
	foreach (get_option('imported_meta_keys', []) as $key) {
		if (registered_meta_key_exists('post', $key)) continue;
		register_post_meta('', $key, ['single' => true, 'show_in_rest' => true]);
	}
}, 20);
