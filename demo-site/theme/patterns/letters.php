<?php
/**
 * Title: Letters
 * Slug: afterglow/letters
 * Inserter: no
 */
?>
<!-- wp:comments -->
<div class="wp-block-comments">
	<!-- wp:heading -->
	<h2 class="wp-block-heading"><?php esc_html_e( 'Letters', 'afterglow' ); ?></h2>
	<!-- /wp:heading -->
	<!-- wp:comment-template -->
		<!-- wp:group {"className":"kicker","layout":{"type":"flex"}} -->
		<div class="wp-block-group kicker">
			<!-- wp:comment-author-name {"isLink":false} /-->
			<!-- wp:comment-date {"isLink":false} /-->
		</div>
		<!-- /wp:group -->
		<!-- wp:comment-content /-->
	<!-- /wp:comment-template -->
</div>
<!-- /wp:comments -->
