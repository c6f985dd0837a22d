<?php
namespace Import;

/** The permalink structure that would give a post its link. */
function structure_of(array $post): string {
	if (str_contains($post['path'], '?')) return '';
	$path = $post['path'];
	$replace = function (string $value, string $tag) use (&$path) {
		if ($value === '') return false;
		// A number may share a segment with the slug, as in /12-hello/. The slug is looked for from the end.
		$pattern = '~^(.*' . ($tag === '%postname%' ? '' : '?') . '[/_.-])' . preg_quote($value, '~') . '(?=[/_.-]|$)~i';
		$path = preg_replace($pattern, '${1}' . $tag, $path, 1, $count);
		return $count > 0;
	};
	$replace($post['post_name'], '%postname%');
	$date = array_combine(['%year%', '%monthnum%', '%day%', '%hour%', '%minute%', '%second%'], array_pad(preg_split('/\D/', $post['post_date'], 6), 6, ''));
	foreach ($date as $tag => $value) if (!$replace($value, $tag)) break;
	$replace((string) $post['ID'], '%post_id%');
	foreach (get_the_category($post['ID']) as $category) {
		if ($replace(rtrim(get_category_parents($category->term_id, false, '/', true), '/'), '%category%')) break;
	}
	$replace($post['author'], '%author%');
	return $path;
}

/** The structure that the links of most posts show. Without posts, pages show whether links are plain. */
function permalink_structure(array $items): string {
	$posts = array_filter(published($items, 'post'), fn ($post) => $post['path'] !== '');
	$structures = array_map(__NAMESPACE__ . '\structure_of', array_slice($posts, -200));
	$votes = array_count_values(array_filter($structures, fn ($it) => $it === '' || preg_match('/%post(name|_id)%/', $it)));
	arsort($votes);
	$is_plain = array_filter(published($items, 'page'), fn ($page) => str_contains($page['path'], '?page_id='));
	return array_key_first($votes) ?? ($is_plain ? '' : get_option('permalink_structure'));
}
