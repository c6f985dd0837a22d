<?php
/**
 * Title: Footer
 * Slug: lighthouse/footer
 */
?>
<!-- wp:group {"className":"is-style-night","style":{"spacing":{"padding":{"top":"2rem","bottom":"2rem"}}},"layout":{"type":"constrained"}} -->
<div class="wp-block-group is-style-night" style="padding-top:2rem;padding-bottom:2rem">
	<!-- wp:site-tagline /-->
	<!-- wp:paragraph -->
	<p><?php esc_html_e( 'Kept alight since 1874.', 'lighthouse' ); ?></p>
	<!-- /wp:paragraph -->
</div>
<!-- /wp:group -->
