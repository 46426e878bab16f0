// A slider, box, menu or text field for each parameter.
import { fillSection, make } from "./dom.js";
import { format } from "./server.js";

/** @import { Parameter } from "./server.js" */
/** @typedef {(name: string, text: string) => void} Setter */

const DECLARED = ["name", "kind", "default", "min", "max", "step", "choices", "help"];

/**
 * A number with no bounds gets some room around its default; its text field takes any value.
 * @param {Parameter} parameter
 */
function sliderRange(parameter) {
  const whole = parameter.kind === "integer";
  const middle = Number(parameter.default);
  const reach = Math.max(Math.abs(middle) || 1, whole ? 5 : 0);
  const min = Number(parameter.min ?? middle - reach);
  const max = Number(parameter.max ?? middle + reach);
  const step = parameter.step ?? (whole ? 1 : Number(`1e${Math.floor(Math.log10(max - min || 1)) - 2}`));
  return { min: String(whole ? Math.ceil(min) : min), max: String(max), step: String(whole ? Math.ceil(step) : step) };
}

/**
 * @param {Parameter} parameter
 * @returns {(HTMLInputElement | HTMLSelectElement)[]}
 */
function inputsOf(parameter) {
  if (parameter.choices) {
    const menu = make("select", {}, ...parameter.choices.map(format).map((text) => new Option(text, text)));
    return [menu];
  }
  const field = make("input", { type: parameter.kind === "boolean" ? "checkbox" : "text", spellcheck: false });
  if (parameter.kind !== "number" && parameter.kind !== "integer") return [field];
  const slider = make("input", { type: "range", ariaLabel: parameter.name, ...sliderRange(parameter) });
  return [field, slider];
}

export class Controls {
  /** @type {Map<string, {row: HTMLElement, inputs: (HTMLInputElement | HTMLSelectElement)[], initial: string}>} */
  #rows = new Map();
  #declaration = "";
  #set;

  /** @param {Setter} set */
  constructor(set) {
    this.#set = set;
  }

  /**
   * Builds the controls anew if the declaration has changed.
   * @param {Parameter[]} parameters
   * @returns {string[]} the parameters whose default is not what it was
   */
  declare(parameters) {
    const declaration = JSON.stringify(parameters, DECLARED);
    if (declaration === this.#declaration) return [];
    const before = this.#rows;
    this.#declaration = declaration;
    this.#rows = new Map(parameters.map((parameter) => [parameter.name, this.#makeRow(parameter)]));
    fillSection("controls", [...this.#rows.values()].map(({ row }) => row));
    return [...this.#rows].filter(([name, { initial }]) => (before.get(name)?.initial ?? initial) !== initial)
      .map(([name]) => name);
  }

  /** @param {Parameter} parameter */
  #makeRow(parameter) {
    const { name, kind, help } = parameter;
    const inputs = inputsOf(parameter);
    inputs[0].id = `parameter-${name}`;
    for (const input of inputs) {
      input.addEventListener("input", () => input.classList.toggle("typing", input.type === "text"));
      input.addEventListener("blur", () => input.classList.remove("typing"));
      input.addEventListener(input.type === "range" ? "input" : "change", () => {
        input.classList.remove("typing");
        this.#set(name, "checked" in input && kind === "boolean" ? String(input.checked) : input.value);
      });
    }
    const label = make("label", { htmlFor: inputs[0].id }, name);
    const row = make("div", { className: `control ${kind}` }, label, ...inputs);
    if (help) row.append(make("small", {}, help));
    return { row, inputs, initial: format(parameter.default) };
  }

  /**
   * @param {string} name
   * @param {string} text
   */
  show(name, text) {
    const control = this.#rows.get(name);
    control?.row.classList.toggle("changed", text !== control.initial);
    for (const input of control?.inputs ?? []) {
      if ("checked" in input && input.type === "checkbox") input.checked = text === "true";
      else if (!input.classList.contains("typing")) input.value = text;
    }
  }
}
