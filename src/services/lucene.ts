/** Words as a Lucene query in which no punctuation is an operator. */
export function luceneWords(text: string): string {
  return text.trim().replace(/[+!(){}[\]^"~*?:\\/&|]|(?<!\S)-/g, '\\$&');
}
