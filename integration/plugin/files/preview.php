<?php
// Sends previews to the Astro site, with a signed link that expires.

defined('ABSPATH') || exit;

return function ($preview) {
	$secret = function () {
		$value = defined('WORDPRESS_PREVIEW_SECRET') ? trim((string) WORDPRESS_PREVIEW_SECRET) : '';
		return strlen($value) >= 32 ? $value : null;
	};

	add_action('admin_notices', function () use ($secret) {
		if (!$secret() && current_user_can('edit_posts')) {
			wp_admin_notice(
				'Previews do not open on the Astro site yet. Define <code>WORDPRESS_PREVIEW_SECRET</code> in wp-config.php, with the same 32 or more characters as on that server.',
				['type' => 'warning']
			);
		}
	});

	// What a visitor would see of a draft or an autosave, for the blocks and shortcodes that only WordPress can render.
	// As the user who asks, it could show that user's private data to any author who has a preview link.
	add_action('rest_api_init', function () {
		register_rest_route('astro-gutenberg/v1', '/rendered/(?P<id>\d+)', [
			'args' => ['id' => ['type' => 'integer'], 'autosave' => ['type' => 'integer']],
			'permission_callback' => function ($request) {
				return current_user_can('edit_post', $request['id']);
			},
			'callback' => function ($request) {
				$post = clone get_post($request['id']);
				if ($request['autosave'] && wp_is_post_autosave($request['autosave']) === $post->ID) {
					$post->post_content = get_post($request['autosave'])->post_content;
				}
				$user = get_current_user_id();
				wp_set_current_user(0);
				$GLOBALS['post'] = $post;
				setup_postdata($post);
				$html = apply_filters('the_content', $post->post_content);
				wp_set_current_user($user);
				return ['html' => $html];
			},
		]);
	});

	// The block editor makes a draft's preview link itself, past the filter `preview_post_link`, but every preview
	// ends here. It runs before the redirects of headless themes.
	add_action('template_redirect', function () use ($preview, $secret) {
		$post = get_queried_object();
		if (!is_preview() || !$post instanceof WP_Post || !$secret() || !current_user_can('edit_post', $post->ID)) {
			return;
		}
		$end = time() + $preview->minutes * MINUTE_IN_SECONDS;
		$signature = hash_hmac('sha256', "preview:$post->ID:$end", $secret());
		nocache_headers();
		wp_redirect(str_replace('{token}', "$post->ID-$end-$signature", $preview->url));
		exit;
	}, PHP_INT_MIN);
};
