import { characterEntitiesHtml4 } from 'character-entities-html4';

const ENTITIES = new Map(Object.entries({ ...characterEntitiesHtml4, apos: "'", nbsp: ' ' }));
/** Tags that set text apart. Others, such as those of a superscript, stand inside a word. */
const BREAKING_TAG = /<\/?(br|hr|vr|p|div|table|tr|td|th|li)\b[^<>]*>/gi;

/** Replaces the entities of HTML, such as `&beta;` and `&#946;`. */
export function withoutEntities(text: string): string {
  return text.replace(/&(#\d{1,7}|#x[\da-f]{1,6}|[a-z\d]{2,8});/gi, (whole, name: string) => {
    const code = name[0] === '#' ? Number(`0${name.slice(1)}`) : NaN;
    return code <= 0x10ffff ? String.fromCodePoint(code) : (ENTITIES.get(name) ?? whole);
  });
}

/** The text that a piece of HTML shows. */
export function textOfMarkup(html: string): string {
  return withoutEntities(html.replace(BREAKING_TAG, ' ').replace(/<[^<>]*>/g, ''))
    .replace(/\s+/g, ' ')
    .trim();
}
