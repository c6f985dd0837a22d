<?php
/**
 * Title: Title and form of the search page
 * Slug: afterglow/search
 * Inserter: no
 */
?>
<!-- wp:heading {"level":1} -->
<h1 class="wp-block-heading"><?php esc_html_e( 'Search the magazine', 'afterglow' ); ?></h1>
<!-- /wp:heading -->
<!-- wp:search {"label":"<?php esc_attr_e( 'Search the magazine', 'afterglow' ); ?>","showLabel":false,"placeholder":"<?php esc_attr_e( 'Moon, meteors, Orion…', 'afterglow' ); ?>","buttonText":"<?php esc_attr_e( 'Search', 'afterglow' ); ?>"} /-->
