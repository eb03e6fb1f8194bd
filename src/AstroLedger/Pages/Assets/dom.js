/** Creates an element and sets its properties. */
export function createElement(tag, properties) {
  return Object.assign(document.createElement(tag), properties);
}
