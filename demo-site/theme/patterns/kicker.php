<?php
/**
 * Title: A story's section and date
 * Slug: afterglow/kicker
 * Inserter: no
 */
?>
<!-- wp:group {"className":"kicker","layout":{"type":"flex"}} -->
<div class="wp-block-group kicker">
	<!-- wp:post-terms {"term":"category"} /-->
	<!-- wp:post-date {"metadata":{"bindings":{"datetime":{"source":"core/post-data","args":{"field":"date"}}}}} /-->
</div>
<!-- /wp:group -->
