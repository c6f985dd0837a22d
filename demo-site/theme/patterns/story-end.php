<?php
/**
 * Title: Tags, and the older and newer story
 * Slug: afterglow/story-end
 * Inserter: no
 */
?>
<!-- wp:post-terms {"term":"post_tag","separator":" ","className":"tags"} /-->
<!-- wp:group {"tagName":"nav","ariaLabel":"<?php esc_attr_e( 'More stories', 'afterglow' ); ?>","className":"neighbours"} -->
<nav class="wp-block-group neighbours" aria-label="<?php esc_attr_e( 'More stories', 'afterglow' ); ?>">
	<!-- wp:post-navigation-link {"type":"previous","label":"<?php esc_attr_e( 'Older story', 'afterglow' ); ?>","showTitle":true,"linkLabel":true} /-->
	<!-- wp:post-navigation-link {"label":"<?php esc_attr_e( 'Newer story', 'afterglow' ); ?>","showTitle":true,"linkLabel":true} /-->
</nav>
<!-- /wp:group -->
