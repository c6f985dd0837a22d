<?php
/**
 * Title: Page not found
 * Slug: afterglow/not-found
 * Inserter: no
 */
?>
<!-- wp:heading {"level":1} -->
<h1 class="wp-block-heading"><?php esc_html_e( 'Nothing in this part of the sky', 'afterglow' ); ?></h1>
<!-- /wp:heading -->
<!-- wp:paragraph -->
<p><?php esc_html_e( 'There is no page at this address. It may have moved, or set.', 'afterglow' ); ?></p>
<!-- /wp:paragraph -->
<!-- wp:search {"label":"<?php esc_attr_e( 'Search the magazine', 'afterglow' ); ?>","showLabel":false,"placeholder":"<?php esc_attr_e( 'Moon, meteors, Orion…', 'afterglow' ); ?>","buttonText":"<?php esc_attr_e( 'Search', 'afterglow' ); ?>"} /-->
