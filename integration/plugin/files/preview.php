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
