	<footer id="bottom">High water: <span id="tide"></span></footer>
</div>
<?php wp_footer(); ?>
</body>
</html>
