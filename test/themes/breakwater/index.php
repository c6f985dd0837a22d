<?php get_header(); ?>
<div class="columns">
	<main id="stories">
		<?php if (is_archive()) the_archive_title('<h1>', '</h1>'); ?>
		<?php if (is_404()) echo '<h1>Adrift</h1>'; ?>
		<?php while (have_posts()) : the_post(); ?>
			<article <?php post_class(); ?>>
				<h2><a href="<?php the_permalink(); ?>"><?php the_title(); ?></a></h2>
				<div class="story-body">
					<?php the_content(); ?>
					<?php wp_link_pages(); ?>
					<?php if (is_single()) echo '<div class="share">Tell a friend</div>'; ?>
				</div>
				<?php the_tags(); ?>
			</article>
			<?php if (is_single()) { the_post_navigation(); comments_template(); } ?>
		<?php endwhile; ?>
		<?php the_posts_pagination(); ?>
	</main>
	<aside class="sidebar"><?php get_search_form(); the_widget('WP_Widget_Recent_Posts', ['number' => 20]); ?></aside>
</div>
<?php get_footer(); ?>
