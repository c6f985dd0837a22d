<!doctype html>
<html <?php language_attributes(); ?>>
<head><meta charset="utf-8"><?php wp_head(); ?></head>
<body <?php body_class(); ?>>
<div id="page">
	<header><h2><?php bloginfo('name'); ?></h2></header>
	<main class="site-main">
		<?php while (have_posts()) : the_post(); ?>
			<article <?php post_class('story'); ?>>
				<h1><?php the_title(); ?></h1>
				<div class="story-body"><?php the_content(); ?></div>
			</article>
		<?php endwhile; ?>
	</main>
</div>
<?php wp_footer(); ?>
</body>
</html>
