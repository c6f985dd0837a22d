export const height = () => 4;
