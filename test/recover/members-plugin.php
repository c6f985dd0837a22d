<?php
// A plugin that shows more to someone who is signed in. All that a visitor must not see says SECRET.
add_action('init', function () {
	wp_register_style('acme-price', content_url('acme/price.css'));
	register_block_type('acme/price', [
		'attributes' => ['plan' => ['type' => 'string'], 'coupon' => ['type' => 'string']],
		'style' => 'acme-price',
		'render_callback' => fn ($attributes) => sprintf(
			'<div id="%s" %s>%s costs %s "a year"%s</div>',
			wp_unique_id('price-'),
			get_block_wrapper_attributes(),
			$attributes['plan'],
			get_option('acme_price', 10),
			is_user_logged_in() ? ' SECRET discount ' . ($attributes['coupon'] ?? '') : ''
		),
	]);
	register_block_type('acme/members', [
		'render_callback' => fn ($attributes, $content) => is_user_logged_in() ? $content : '<p>Please join.</p>',
	]);
	register_block_type('acme/latest', [
		'render_callback' => fn () => '<aside>Latest: ' . get_posts(['numberposts' => 1])[0]->post_title . '</aside>',
	]);
	register_block_bindings_source('acme/tide', [
		'label' => 'Tide',
		'get_value_callback' => fn () => is_user_logged_in() ? 'SECRET tide' : 'High water at noon',
	]);
	add_shortcode('members', fn ($attributes, $content) => is_user_logged_in() ? $content : '<em>Members only.</em>');
	add_shortcode('greeting', fn () => is_user_logged_in() ? 'SECRET friend' : 'dear reader');
	add_shortcode('box', fn ($attributes, $content) => '<div class="acme-box">' . do_shortcode($content) . '</div>');
});

// Entries with the tag "members" are listed for everyone, but only an administrator gets past the first words.
add_filter('the_content', function ($content) {
	if (!has_tag('members') || current_user_can('manage_options')) return $content;
	return '<p>' . wp_trim_words($content, 3, '') . '</p><p>Join to read on.</p>';
}, 20);
// What plugins do that hide nothing: a drop cap, a glossary, lazy images and buttons to share.
add_filter('the_content', function ($content) {
	if (!has_tag('decorated')) return $content;
	$changes = ['<p>H' => '<p><span class="cap">H</span>', 'tide' => '<dfn>tide<span>The sea, rising</span></dfn>', ' src=' => ' data-src='];
	return strtr($content, $changes) . '<p>Share this</p>';
}, 20);
