/**
 * The type of an argument from which `Inferred` is inferred, and that is then checked as `Shown`. With `Inferred` alone,
 * its type would be the user's own literal, and an editor would show no comment of its fields.
 */
export type ShownAs<Inferred, Shown> = [Inferred] extends [never] ? Inferred : Shown;
