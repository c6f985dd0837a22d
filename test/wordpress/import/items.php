<?php
namespace Import;

function add_comments(Export $export, \SimpleXMLElement $item, int $post): void {
	global $wpdb;
	$approved = 0;
	$ids = [];
	foreach ($export->wp($item)->comment ?? [] as $node) {
		$comment = $export->row($node, ['comment_ID' => 'comment_id', 'user_id' => 'comment_user_id', 'comment_author', 'comment_author_email', 'comment_author_url', 'comment_author_IP', 'comment_date', 'comment_date_gmt', 'comment_content', 'comment_approved', 'comment_type', 'comment_parent']);
		$comment['comment_parent'] = $ids[$comment['comment_parent'] ?? 0] ?? $comment['comment_parent'] ?? 0;
		$id = insert($wpdb->comments, 'comment_ID', $comment + ['comment_post_ID' => $post]);
		if (!empty($comment['comment_ID'])) $ids[$comment['comment_ID']] = $id;
		$export->add_meta('comment', $id, $node);
		if (($comment['comment_approved'] ?? '1') === '1' && ($comment['comment_type'] ?? '') !== 'note') $approved++;
	}
	if ($approved) $wpdb->update($wpdb->posts, ['comment_count' => $approved], ['ID' => $post]);
}

/** Stores every item, and gives of each what tells of the site's settings. `path` is its link, from the home page on. */
function add_items(Export $export, Authors $authors, Terms $terms): array {
	global $wpdb;
	$items = [];
	foreach ($export->channel->item as $item) {
		$post = $export->row($item, ['ID' => 'post_id', 'post_status' => 'status', 'post_date', 'post_date_gmt', 'post_modified', 'post_modified_gmt', 'post_name', 'post_parent', 'post_type', 'post_password', 'menu_order', 'comment_status', 'ping_status']);
		$post += ['post_type' => 'post', 'post_status' => 'draft', 'post_name' => '', 'post_date' => current_time('mysql')];
		$post += ['post_date_gmt' => $post['post_date']];
		$post += ['post_modified' => $post['post_date'], 'post_modified_gmt' => $post['post_date_gmt']];
		$file = $export->text($export->wp($item)->attachment_url);
		$creator = (string) $item->children('dc', true)->creator;
		$id = insert($wpdb->posts, 'ID', $post + [
			'post_title' => $export->text($item->title),
			'post_content' => $export->text($item->children('content', true)->encoded),
			'post_excerpt' => $export->text($item->children('excerpt', true)->encoded),
			'post_author' => $authors->id_of($creator),
			'post_mime_type' => $file ? (string) wp_check_filetype(strtok($file, '?'), wp_get_mime_types() + ['svg' => 'image/svg+xml'])['type'] : '',
			'guid' => $file ?: $export->text($item->guid),
		]);

		$meta_keys = $export->add_meta('post', $id, $item);
		if ($file && !in_array('_wp_attached_file', $meta_keys)) {
			$path = preg_replace('~^.*/uploads/|^https?://[^/]+/~', '', strtok($file, '?'));
			$wpdb->insert($wpdb->postmeta, ['post_id' => $id, 'meta_key' => '_wp_attached_file', 'meta_value' => $path]);
		}
		$taxonomies = [];
		foreach ($item->category as $node) {
			// Old exports repeat each term without its slug, and call tags so.
			if (!isset($node['nicename'])) continue;
			$taxonomies[] = $taxonomy = ['tag' => 'post_tag', '' => 'category'][(string) $node['domain']] ?? (string) $node['domain'];
			$term = $terms->id_of($taxonomy, ['slug' => (string) $node['nicename'], 'name' => (string) $node]);
			$wpdb->replace($wpdb->term_relationships, ['object_id' => $id, 'term_taxonomy_id' => $term]);
		}
		add_comments($export, $item, $id);

		$link = $export->text($item->link);
		$items[] = ['ID' => $id] + $post + [
			'path' => str_starts_with($link, home_url()) ? substr($link, strlen(home_url())) : preg_replace('~^https?://[^/]+~', '', $link),
			'author' => sanitize_title($creator),
			'is_sticky' => (string) $export->wp($item)->is_sticky === '1',
			'meta_keys' => $meta_keys,
			'taxonomies' => $taxonomies,
		];
	}
	return $items;
}

/** The published items, of one type or of all. */
function published(array $items, ?string $type = null): array {
	return array_filter($items, fn ($item) => $item['post_status'] === 'publish' && ($type ?? $item['post_type']) === $item['post_type']);
}
