/** Quotes a word for a shell. Sheaf prints commands for the user to paste, and a plugin's id may hold anything. */
export const shellWord = (word: string) => (/^[\w.-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
