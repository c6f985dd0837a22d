<?php
/**
 * Title: Byline
 * Slug: afterglow/byline
 * Inserter: no
 */
?>
<!-- wp:group {"className":"byline","layout":{"type":"flex"}} -->
<div class="wp-block-group byline">
	<!-- wp:paragraph -->
	<p><?php esc_html_e( 'From', 'afterglow' ); ?></p>
	<!-- /wp:paragraph -->
	<!-- wp:post-author-name {"isLink":true} /-->
</div>
<!-- /wp:group -->
