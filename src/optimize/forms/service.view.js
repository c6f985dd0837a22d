// A borrowed page has the scripts of form plugins, which would take over the form and send it to WordPress.
addEventListener(
	'submit',
	(event) => {
		if (event.target.matches('[data-gutenberg-form]')) event.stopImmediatePropagation();
	},
	true,
);
