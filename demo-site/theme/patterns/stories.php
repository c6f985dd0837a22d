<?php
/**
 * Title: Stories as cards
 * Slug: afterglow/stories
 * Inserter: no
 */
?>
<!-- wp:query {"query":{"inherit":true},"align":"wide","className":"stories"} -->
<div class="wp-block-query alignwide stories">
	<!-- wp:post-template {"layout":{"type":"grid","minimumColumnWidth":"18rem"}} -->
		<!-- wp:post-featured-image {"isLink":true,"aspectRatio":"3/2"} /-->
		<!-- wp:group {"className":"card-text"} -->
		<div class="wp-block-group card-text">
			<!-- wp:pattern {"slug":"afterglow/kicker"} /-->
			<!-- wp:post-title {"isLink":true,"fontSize":"large"} /-->
			<!-- wp:post-excerpt {"excerptLength":24} /-->
		</div>
		<!-- /wp:group -->
	<!-- /wp:post-template -->
	<!-- wp:query-no-results -->
		<!-- wp:paragraph -->
		<p><?php esc_html_e( 'No story matches. Try one word, such as “Moon”.', 'afterglow' ); ?></p>
		<!-- /wp:paragraph -->
	<!-- /wp:query-no-results -->
	<!-- wp:query-pagination {"layout":{"type":"flex","justifyContent":"center"}} -->
		<!-- wp:query-pagination-previous {"label":"<?php esc_attr_e( 'Newer stories', 'afterglow' ); ?>"} /-->
		<!-- wp:query-pagination-numbers /-->
		<!-- wp:query-pagination-next {"label":"<?php esc_attr_e( 'Older stories', 'afterglow' ); ?>"} /-->
	<!-- /wp:query-pagination -->
</div>
<!-- /wp:query -->
