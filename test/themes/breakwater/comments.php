<ol><?php wp_list_comments(); ?></ol>
<?php the_comments_pagination(); ?>
<?php comment_form(); ?>
