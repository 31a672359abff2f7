/**
 * In a file, _x0041_ stands for "A". The writer escapes a cell's own text, but not a formula's stored result or a
 * series' name.
 */
export const escapeStored = (text: string): string => text.replace(/_(?=x[\da-fA-F]{4}_)/g, "_x005F_");
