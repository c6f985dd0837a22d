<?php
// A must-use plugin for trials in a browser: pages show a picture from this site where they would load one from Gravatar.
add_action('template_redirect', function () {
	add_filter('get_avatar_url', fn () => content_url('avatar.svg'));
});
