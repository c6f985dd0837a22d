<!doctype html>
<html <?php language_attributes(); ?>>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<?php wp_head(); ?>
</head>
<body <?php body_class(); ?>>
<div id="page">
	<a href="#stories">Skip</a>
	<header id="top">
		<a href="<?php echo home_url('/'); ?>"><img src="<?php echo get_theme_file_uri('images/wave.svg'); ?>" alt=""><?php bloginfo('name'); ?></a>
		<button id="toggle">Menu</button>
		<?php wp_nav_menu(['theme_location' => 'top', 'menu_id' => 'menu', 'container' => 'nav']); ?>
	</header>
