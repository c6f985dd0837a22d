<?php
/**
 * Title: Footer
 * Slug: afterglow/footer
 * Inserter: no
 */
?>
<!-- wp:group {"className":"colophon","layout":{"type":"constrained"}} -->
<div class="wp-block-group colophon">
	<!-- wp:columns {"align":"wide"} -->
	<div class="wp-block-columns alignwide">
		<!-- wp:column -->
		<div class="wp-block-column">
			<!-- wp:site-title {"level":0} /-->
			<!-- wp:site-tagline /-->
		</div>
		<!-- /wp:column -->
		<!-- wp:column -->
		<div class="wp-block-column">
			<!-- wp:heading {"className":"label"} -->
			<h2 class="wp-block-heading label"><?php esc_html_e( 'Sections', 'afterglow' ); ?></h2>
			<!-- /wp:heading -->
			<!-- wp:categories /-->
		</div>
		<!-- /wp:column -->
		<!-- wp:column -->
		<div class="wp-block-column">
			<!-- wp:heading {"className":"label"} -->
			<h2 class="wp-block-heading label"><?php esc_html_e( 'Years', 'afterglow' ); ?></h2>
			<!-- /wp:heading -->
			<!-- wp:archives {"type":"yearly"} /-->
		</div>
		<!-- /wp:column -->
		<!-- wp:column -->
		<div class="wp-block-column">
			<!-- wp:heading {"className":"label"} -->
			<h2 class="wp-block-heading label"><?php esc_html_e( 'Subjects', 'afterglow' ); ?></h2>
			<!-- /wp:heading -->
			<!-- wp:tag-cloud {"smallestFontSize":"1em","largestFontSize":"1em"} /-->
		</div>
		<!-- /wp:column -->
	</div>
	<!-- /wp:columns -->
	<!-- wp:group {"align":"wide","className":"colophon__end","layout":{"type":"flex","justifyContent":"space-between"}} -->
	<div class="wp-block-group alignwide colophon__end">
		<!-- wp:paragraph -->
		<p><?php esc_html_e( 'Written in WordPress, built with astro-gutenberg.', 'afterglow' ); ?></p>
		<!-- /wp:paragraph -->
		<!-- wp:paragraph -->
		<p><a href="<?php echo esc_url( get_feed_link() ); ?>"><?php esc_html_e( 'RSS feed', 'afterglow' ); ?></a></p>
		<!-- /wp:paragraph -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->
