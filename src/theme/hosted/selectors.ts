import { ALL_OWN, HOLDER, OWN } from '../../html/scope.ts';

// None of these adds to a selector's specificity.

export const IS_HOLDER = `:where([${HOLDER}])`;

/** The elements that WordPress would have written. */
export const IS_OWN = `:where([${OWN}],[${ALL_OWN}] *)`;

/** Its script puts it at the end of the page. */
export const LIGHTBOX = '.gutenberg-lightbox';

/** The elements that the site's CSS is kept from. */
export const IS_RESET = `:where([${OWN}],[${ALL_OWN}] *,${LIGHTBOX},${LIGHTBOX} *)`;

/** The elements that the user's components wrote. */
export const IS_COMPONENTS = `:where([${HOLDER}] :not([${OWN}],[${ALL_OWN}] *,[${HOLDER}]))`;
