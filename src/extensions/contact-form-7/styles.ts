import type { BlockPage } from '../../render/page.ts';

/**
 * In the place of the plugin's stylesheet, which an export lacks and a site may not load. All that is only looks has
 * no specificity, so that the plugin's and the theme's rules win.
 */
const CSS = `.wpcf7 .screen-reader-response{position:absolute;width:1px;height:1px;margin:-1px;overflow:hidden;clip-path:inset(50%)}
.wpcf7 .hidden-fields-container,.wpcf7 form:is(.init,.resetting,.submitting) .wpcf7-response-output{display:none}
:where(.wpcf7-response-output){margin:2em .5em 1em;padding:.2em 1em;border:2px solid var(--wpcf7-status,#dc3232)}
:where(.wpcf7-form.sent){--wpcf7-status:#46b450}
:where(.wpcf7-form:is(.invalid,.unaccepted)){--wpcf7-status:#ffb900}
:where(.wpcf7-form-control-wrap){position:relative}
:where(.wpcf7-form :is(input,select,textarea)){max-width:100%}
:where(.wpcf7-not-valid-tip){display:block;color:#d22}
:where(.wpcf7-list-item){display:inline-block;margin-inline-start:1em}
:where(.wpcf7-list-item-label)::before,:where(.wpcf7-list-item-label)::after{content:" "}
:where(.wpcf7-form :is([type=url],[type=email],[type=tel])){direction:ltr}
:where(.wpcf7-reflection>output:not([hidden])){display:block}
:where(.wpcf7-spinner){display:inline-block;box-sizing:border-box;width:24px;height:24px;margin:0 24px;border:3px dotted;border-radius:50%;visibility:hidden}
:where(.submitting .wpcf7-spinner){visibility:visible}`;

export function useStyles({ styles }: Pick<BlockPage, 'styles'>): void {
	styles.useSheet('contact-form-7', CSS);
}
