export const referenceOptions = {};
