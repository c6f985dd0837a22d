// A borrowed page has the scripts of form plugins, which would take over the form and send it to WordPress.
on(
	'submit',
	(event) => {
		if (event.target.matches('[data-gutenberg-form]')) event.stopImmediatePropagation();
	},
	{ target: window, capture: true },
);
