<?php
/**
 * Title: Header
 * Slug: afterglow/header
 * Inserter: no
 */
?>
<!-- wp:group {"className":"masthead","layout":{"type":"constrained"}} -->
<div class="wp-block-group masthead">
	<!-- wp:group {"align":"wide","layout":{"type":"flex","flexWrap":"nowrap","justifyContent":"space-between"}} -->
	<div class="wp-block-group alignwide">
		<!-- wp:site-title {"level":0} /-->
		<!-- wp:group {"className":"masthead__menus","layout":{"type":"flex","flexWrap":"nowrap"}} -->
		<div class="wp-block-group masthead__menus">
			<!-- wp:navigation {"overlayBackgroundColor":"night","overlayTextColor":"base","ariaLabel":"<?php esc_attr_e( 'Main menu', 'afterglow' ); ?>","layout":{"type":"flex","justifyContent":"right"}} /-->
			<!-- wp:polylang/language-switcher {"hide_current":true} /-->
		</div>
		<!-- /wp:group -->
	</div>
	<!-- /wp:group -->
</div>
<!-- /wp:group -->
