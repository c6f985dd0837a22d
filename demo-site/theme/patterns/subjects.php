<?php
/**
 * Title: Subjects to browse
 * Slug: afterglow/subjects
 * Inserter: no
 */
?>
<!-- wp:group {"align":"wide","className":"subjects"} -->
<div class="wp-block-group alignwide subjects">
	<!-- wp:heading {"className":"label"} -->
	<h2 class="wp-block-heading label"><?php esc_html_e( 'Or browse by subject', 'afterglow' ); ?></h2>
	<!-- /wp:heading -->
	<!-- wp:tag-cloud {"smallestFontSize":"1em","largestFontSize":"1em"} /-->
</div>
<!-- /wp:group -->
