/** The game tags that a scene can hold. Filled as they are defined. */
export const tagNames = new Set<string>();
