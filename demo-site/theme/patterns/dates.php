<?php
/**
 * Title: Calendar and months
 * Slug: afterglow/dates
 * Inserter: no
 */
?>
<!-- wp:columns {"align":"wide","className":"dates"} -->
<div class="wp-block-columns alignwide dates">
	<!-- wp:column -->
	<div class="wp-block-column">
		<!-- wp:heading {"className":"label"} -->
		<h2 class="wp-block-heading label"><?php esc_html_e( 'By day', 'afterglow' ); ?></h2>
		<!-- /wp:heading -->
		<!-- wp:calendar /-->
	</div>
	<!-- /wp:column -->
	<!-- wp:column -->
	<div class="wp-block-column">
		<!-- wp:heading {"className":"label"} -->
		<h2 class="wp-block-heading label"><?php esc_html_e( 'By month', 'afterglow' ); ?></h2>
		<!-- /wp:heading -->
		<!-- wp:archives {"showPostCounts":true} /-->
	</div>
	<!-- /wp:column -->
</div>
<!-- /wp:columns -->
