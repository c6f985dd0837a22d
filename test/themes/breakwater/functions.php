<?php
add_theme_support('title-tag');
add_theme_support('automatic-feed-links');
add_theme_support('html5', ['search-form', 'comment-list', 'comment-form']);
register_nav_menu('top', 'Top');

add_action('wp_enqueue_scripts', function () {
	$folder = get_template_directory_uri();
	wp_enqueue_style('breakwater', get_stylesheet_uri());
	wp_enqueue_script('breakwater-menu', "$folder/js/menu.js", [], '1', true);
	wp_localize_script('breakwater-menu', 'breakwater', [
		'close' => 'Close',
		'wave' => "$folder/images/wave.svg",
		'nonce' => wp_create_nonce('menu'),
	]);
	wp_enqueue_script_module('breakwater-tide', "$folder/js/tide.js");
	wp_enqueue_script('breakwater-counter', 'https://www.googletagmanager.com/gtag/js?id=G-0');
	wp_add_inline_script('breakwater-counter', 'window.counted = true;');
	if (is_singular()) wp_enqueue_script('comment-reply');
});

add_action('wp_head', function () {
	if (!is_singular()) return;
	printf('<meta property="og:url" content="%s">', get_permalink());
	printf('<script type="application/ld+json">%s</script>', json_encode(['@type' => 'Article', '@id' => get_permalink() . '#article']));
});

// As a page builder does, it shows what is in an entry's meta in the place of the saved content.
add_filter('the_content', function ($content) {
	$layout = get_post_meta(get_the_ID(), '_layout', true);
	return $layout ? sprintf('<div class="elementor elementor-%d">%s</div>', get_the_ID(), $layout) : $content;
}, 20);
