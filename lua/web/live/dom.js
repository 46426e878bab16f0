// Finding and making elements. Text only ever goes in as text.

/** @param {string} id */
export function find(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/**
 * Fills the body of a section, which is hidden while it is empty.
 * @param {string} id
 * @param {(Node | string)[]} children
 */
export function fillSection(id, children) {
  find(id).replaceChildren(...children);
  find(id).closest("section")?.toggleAttribute("hidden", children.length === 0);
}
