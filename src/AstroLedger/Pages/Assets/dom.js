/** Creates an element, sets its properties, and adds those of its children that are given. */
export function createElement(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter(Boolean));
  return element;
}

export function createButton(textContent, onclick, properties) {
  return createElement("button", { type: "button", textContent, onclick, ...properties });
}

const renderedFrom = new WeakMap();

/**
 * Fills an element anew only if what it is made from has changed. A needless change would swallow a tap, take the
 * focus away, and make a screen reader repeat itself.
 */
export function renderIfChanged(element, source, createChildren) {
  const json = JSON.stringify(source);
  if (renderedFrom.get(element) !== json) {
    renderedFrom.set(element, json);
    element.replaceChildren(...createChildren().filter(Boolean));
  }
}

export function countOf(count, noun) {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export function capitalise(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The cells of a row, each after the name of its column. */
export function listCells(cells) {
  return Object.entries(cells).map(([column, text]) => `${column} ${text}`).join(", ");
}

/** The parts that are given, with a dot between them. */
export function joinParts(...parts) {
  return parts.filter(Boolean).join(" · ");
}
