<?php
namespace Import;

class Terms {
	/** By taxonomy, then by slug. */
	public array $ids = [];
	/** The settings of each taxonomy that is not WordPress's own. */
	public array $taxonomies = [];
	private array $parents = [];

	function __construct(private Export $export) {
		$kinds = [
			'category' => ['taxonomy' => 'category', 'tags' => ['slug' => 'category_nicename', 'name' => 'cat_name', 'parent' => 'category_parent', 'description' => 'category_description']],
			'tag' => ['taxonomy' => 'post_tag', 'tags' => ['slug' => 'tag_slug', 'name' => 'tag_name', 'description' => 'tag_description']],
			'term' => ['tags' => ['slug' => 'term_slug', 'name' => 'term_name', 'parent' => 'term_parent', 'description' => 'term_description']],
		];
		foreach ($kinds as $element => $kind) {
			foreach ($export->wp($export->channel)->$element ?? [] as $node) {
				$this->id_of($kind['taxonomy'] ?? (string) $export->wp($node)->term_taxonomy, $export->row($node, ['term_id'] + $kind['tags']), $node);
			}
		}
	}

	/** Makes the term if there is none yet. An export lists a term twice, or only on the items that have it. */
	function id_of(string $taxonomy, array $term, ?\SimpleXMLElement $node = null): int {
		global $wpdb;
		$slug = $term['slug'] ??= sanitize_title($term['name'] ?? '');
		if (isset($this->ids[$taxonomy][$slug])) return $this->ids[$taxonomy][$slug];
		$id = insert($wpdb->terms, 'term_id', array_intersect_key($term, array_flip(['term_id', 'slug', 'name'])));
		$wpdb->insert($wpdb->term_taxonomy, ['term_taxonomy_id' => $id, 'term_id' => $id, 'taxonomy' => $taxonomy, 'description' => $term['description'] ?? '']);
		if ($node) $this->export->add_meta('term', $id, $node);
		if (isset($term['parent'])) $this->parents[$id] = [$taxonomy, $term['parent']];
		if (!(get_taxonomy($taxonomy)->_builtin ?? false)) {
			$this->taxonomies[$taxonomy]['hierarchical'] = isset($term['parent']) || !empty($this->taxonomies[$taxonomy]['hierarchical']);
		}
		return $this->ids[$taxonomy][$slug] = $id;
	}

	/** Sets the parents and the counts, once all terms and items are in. */
	function finish(): void {
		global $wpdb;
		foreach ($this->parents as $id => [$taxonomy, $slug]) {
			$wpdb->update($wpdb->term_taxonomy, ['parent' => $this->ids[$taxonomy][$slug] ?? 0], ['term_id' => $id]);
		}
		$counts = $wpdb->get_results("SELECT term_taxonomy_id AS id, COUNT(*) AS total FROM $wpdb->term_relationships JOIN $wpdb->posts ON $wpdb->posts.ID = object_id WHERE post_status = 'publish' GROUP BY term_taxonomy_id");
		foreach ($counts as $row) $wpdb->update($wpdb->term_taxonomy, ['count' => $row->total], ['term_id' => $row->id]);
		foreach (array_keys($this->ids) as $taxonomy) delete_option("{$taxonomy}_children");
	}
}
