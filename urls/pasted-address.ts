/** Whether the text is one whole address with its scheme. Such a link may be private, or hold a token. */
export const isPastedAddress = (text: string) => /^\s*https?:\/\/[^\s/]\S*\s*$/i.test(text);
