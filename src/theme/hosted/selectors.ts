import { ALL_OWN, HOLDER, OWN } from '../../html/scope.ts';

// None of these adds to a selector's specificity.

export const IS_HOLDER = `:where([${HOLDER}])`;

/** The elements that WordPress would have written. */
export const IS_OWN = `:where([${OWN}],[${ALL_OWN}] *)`;

/** The elements that the user's components wrote. */
export const IS_COMPONENTS = `:where([${HOLDER}] :not([${OWN}],[${ALL_OWN}] *,[${HOLDER}]))`;
