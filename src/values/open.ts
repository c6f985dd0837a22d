/** An object that may have further members. TypeScript refuses those in a literal of a plain type. */
export type Open<Shape> = Shape | (Shape & Record<string, unknown>);
