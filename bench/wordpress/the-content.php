<?php
// Times `the_content` alone on each entry, as on the entry's own page. What a round reads from the database stays in
// the object cache, so the later rounds are WordPress at its best.
$seconds = [];
for ($round = 0; $round < $input['rounds']; $round++) {
	$nanoseconds = 0;
	foreach ($input['ids'] as $id) {
		$wp_query = $wp_the_query = new WP_Query(['p' => $id, 'post_type' => get_post_type($id)]);
		if (!have_posts()) throw new Exception("WordPress did not import the entry $id.");
		the_post();
		$start = hrtime(true);
		apply_filters('the_content', $post->post_content);
		$nanoseconds += hrtime(true) - $start;
	}
	$seconds[] = $nanoseconds / 1e9;
}
echo json_encode(['version' => $wp_version, 'php' => PHP_VERSION, 'seconds' => $seconds]);
