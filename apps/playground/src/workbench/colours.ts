import { tagHighlighter, tags } from "@lezer/highlight";

/** The classes of `styles/code.css`, for the editor and the manual alike. */
export const colours = tagHighlighter([
  { tag: tags.keyword, class: "keyword" },
  { tag: [tags.string, tags.regexp], class: "string" },
  { tag: [tags.number, tags.bool, tags.null, tags.attributeName], class: "literal" },
  { tag: [tags.tagName, tags.typeName], class: "type" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: "callee" },
  { tag: [tags.comment, tags.punctuation, tags.operator], class: "quiet" },
]);
