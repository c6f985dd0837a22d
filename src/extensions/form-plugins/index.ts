import { defineExtension } from '../define-extension.ts';

/** The form plugins whose forms only WordPress can draw, and only a service can take. */
export const formPlugins = defineExtension({
	name: 'form-plugins',
	source: {
		recipients: {
			blocks: ['jetpack/contact-form', 'coblocks/form', 'kadence/form', 'uagb/forms', 'themeisle-blocks/form'],
			shortcodes: ['contact-form', 'et_pb_contact_form', 'av_contact'],
		},
	},
	forms: [
		{
			title: 'WPForms',
			marks: /^wpforms(?:-form|\[id\])$/,
			idField: 'wpforms[id]',
			deadFields: /^(?:wpforms\[(?!fields)|page_(?:title|url|id)$|url_referer$)/,
			deadParts: /^wpforms-(?:error-noscript|recaptcha-container|page-button|page-indicator|field-hp|submit-spinner)$/,
			revealed: /^wpforms-(?:page|submit-container)$/,
			conditional: /^wpforms-conditional-/,
		},
		{
			title: 'Gravity Forms',
			marks: /^gform_submit$/,
			idField: 'gform_submit',
			deadFields: /^(?:gform_|is_submit_\d|state_\d|version_hash$)/,
			deadParts:
				/^(?:gform_(?:validation_container|(?:next|previous)_button)|gf_(?:progressbar_wrapper|page_steps)|gfield--type-captcha)$/,
			revealed: /^gform_(?:wrapper|page)$/,
		},
		{
			title: 'Formidable Forms',
			marks: /^frm(?:-show-form|_action)$/,
			idField: 'form_id',
			deadFields: /^(?:frm_|form_(?:id|key)$|item_key$|item_meta\[0\]|antispam_token$)/,
			deadParts: /^frm(?:_verify|__\w+|-g-recaptcha)$/,
		},
		{
			title: 'Fluent Forms',
			marks: /^frm-fluent-form$/,
			deadFields: /^__?fluent_?form/,
			deadParts: /^ff-(?:hpsf-container|el-recaptcha|btn-(?:next|prev)|step-header)$/,
			revealed: /^fluentform-step$/,
			conditional: /^has-conditions$/,
		},
		{
			title: 'Jetpack',
			marks: /^contact-form-id$/,
			idField: 'contact-form-id',
			deadFields: /^contact-form-(?:id|hash)$/,
			privateFields: /^jetpack_contact_form_jwt$/,
		},
		{
			title: 'Elementor',
			marks: /^elementor-form$/,
			idField: 'form_id',
			deadFields: /^(?:post_id|form_id|queried_id|referer_title)$/,
			deadParts: /^elementor-field-type-(?:recaptcha(?:_v3)?|honeypot)$/,
		},
		{
			title: 'Forminator',
			marks: /^forminator-custom-form$/,
			idField: 'form_id',
			deadFields: /^(?:form_(?:id|type)|page_id|render_id|current_url|referer_url)$/,
			revealed: /^forminator-custom-form$/,
		},
		{ title: 'Mailchimp for WordPress', marks: /^mc4wp-form$/, idField: '_mc4wp_form_id', deadFields: /^_mc4wp_/ },
		{ title: 'Ninja Forms', marks: /^ninja-forms-form$/, drawnInto: 'nf-form-cont' },
		{ title: 'WooCommerce', marks: /^(?:add-to-cart|woocommerce-(?:cart-form|checkout))$/, isInteractive: true },
	],
});
