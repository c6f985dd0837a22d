<?php
namespace Import;

/** Reads an export, mending two faults that WordPress has written. After a failure, libxml has the errors. */
function parse(string $xml): \SimpleXMLElement|false {
	libxml_use_internal_errors(true);
	$load = fn ($text) => simplexml_load_string($text, options: LIBXML_PARSEHUGE | LIBXML_NONET);
	// XML has no control characters.
	$xml = ltrim(preg_replace('/[\x00-\x08\x0B\x0C\x0E-\x1F]|^\xEF\xBB\xBF/', '', $xml));
	$document = $load($xml);
	if ($document !== false) return $document;
	// Old versions left the end of a CDATA section as it was, where a text held one.
	$split = ']]]]><![CDATA[>';
	$mend = fn ($match) => "<$match[1]><![CDATA[" . strtr($match[2], [$split => $split, ']]>' => $split]) . "]]></$match[1]>";
	return $load(preg_replace_callback('~<([\w:]+)><!\[CDATA\[(.*?)\]\]></\1>~s', $mend, $xml) ?? $xml);
}

/** Reads the values of an export, with its site's URLs moved to this site. */
class Export {
	private array $moves = [];

	function __construct(public \SimpleXMLElement $channel) {
		$home = rtrim((string) ($this->wp($channel)->base_blog_url ?? '') ?: (string) $channel->link, '/');
		if (!preg_match('~^https?:(//.+)~', $home, $match)) return;
		foreach (['/', '\/'] as $slash) {
			// A longer host or folder that starts the same is another site.
			$pattern = '~https?:' . preg_quote(str_replace('/', $slash, $match[1]), '~') . '(?![\w-]|[.:]\w)~';
			$this->moves[$pattern] = addcslashes(str_replace('/', $slash, home_url()), '\\$');
		}
	}

	function wp(\SimpleXMLElement $node): \SimpleXMLElement {
		return $node->children('wp', true);
	}

	function text($node): string {
		return preg_replace(array_keys($this->moves), $this->moves, (string) $node);
	}

	/** The columns that have a value. `$columns` lists tags, each under its column's name if that is another. */
	function row(\SimpleXMLElement $node, array $columns): array {
		$values = [];
		foreach ($columns as $column => $tag) $values[is_int($column) ? $tag : $column] = $this->text($this->wp($node)->$tag);
		return array_filter($values, 'strlen');
	}

	/** A serialised value states the lengths of its strings, so it is taken apart to move their URLs. */
	private function meta_value(string $stored): string {
		$moved = $this->text($stored);
		if ($moved === $stored || !is_serialized($stored)) return $moved;
		$value = @unserialize($stored, ['allowed_classes' => ['stdClass']]);
		if ($value === false) return $moved;
		return serialize($this->move_all($value));
	}

	private function move_all($value) {
		if (is_array($value)) return array_map([$this, 'move_all'], $value);
		if ($value instanceof \stdClass) return (object) $this->move_all((array) $value);
		return is_string($value) ? $this->meta_value($value) : $value;
	}

	/** Stores the meta of a `post`, `term` or `comment`, and gives its keys. A key may come more than once. */
	function add_meta(string $kind, int $id, \SimpleXMLElement $node): array {
		global $wpdb;
		$table = "{$kind}meta";
		$keys = [];
		foreach ($this->wp($node)->$table ?? [] as $meta) {
			$keys[] = $key = (string) $this->wp($meta)->meta_key;
			$value = $this->meta_value((string) $this->wp($meta)->meta_value);
			$wpdb->insert($wpdb->$table, ["{$kind}_id" => $id, 'meta_key' => $key, 'meta_value' => $value]);
		}
		return $keys;
	}
}

/** Inserts a row under its own id, or under a new one if it has none or that is taken, and gives the id. */
function insert(string $table, string $key, array $row): int {
	global $wpdb;
	$id = (int) ($row[$key] ?? 0);
	if (!$id || $wpdb->get_var("SELECT $key FROM $table WHERE $key = $id")) {
		// Far from the ids that the rest of the export may still need.
		$id = max(2_000_000_000, (int) $wpdb->get_var("SELECT MAX($key) FROM $table")) + 1;
	}
	$wpdb->insert($table, [$key => $id] + $row);
	return $id;
}
