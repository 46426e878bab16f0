// The picture, the handles on it, and turning a scene.
import { find, make } from "./dom.js";
import { format } from "./server.js";

/** @import { Grip, Parameter, Picture } from "./server.js" */
/** @typedef {{left: number, top: number, scale: number[]}} Frame where the page lies on the stage, in pixels */

const MARGIN = 36;
const MAX_SCALE = 4;
const RADIANS_PER_PIXEL = 0.008;
/** @type {Record<string, number[] | undefined>} */
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/** @param {Grip} grip */
function keyOf(grip) {
  return `${grip.name}${grip.index ? `.${grip.index}` : ""}@${grip.panel}`;
}

/**
 * @param {number[]} a
 * @param {number[]} b
 */
function dot(a, b) {
  return a.reduce((sum, value, i) => sum + value * b[i], 0);
}

/**
 * The least change of a point that moves it so far on the screen. In 3D, that is across the line of sight.
 * @param {number[][]} rows pixels across, and pixels down, for a unit of each coordinate
 * @param {number[]} pixels
 */
function unproject([across, down], [dx, dy]) {
  const [aa, ad, dd] = [dot(across, across), dot(across, down), dot(down, down)];
  const [s, t] = [dd * dx - ad * dy, aa * dy - ad * dx].map((value) => value / (aa * dd - ad * ad) || 0);
  return across.map((value, i) => s * value + t * down[i]);
}

/**
 * A coordinate on the parameter's step, or with no more digits than a pixel tells apart, and within bounds.
 * @param {Parameter} parameter
 * @param {number} axis
 * @param {number} value
 * @param {number} pixel
 */
function settle(parameter, axis, value, pixel) {
  const step = parameter.step ?? 10 ** Math.floor(Math.log10(pixel));
  const [min, max] = [parameter.min, parameter.max].map((bound) => Array.isArray(bound) ? bound[axis] : undefined);
  const rounded = Number((Math.round(value / step) * step).toPrecision(15));
  return Math.min(Math.max(rounded, min ?? -Infinity), max ?? Infinity);
}

/**
 * Calls `moved` with the pixels travelled since the press, until the release.
 * @param {PointerEvent} press
 * @param {(pixels: number[]) => void} moved
 * @param {() => void} [released]
 */
function track(press, moved, released) {
  const target = /** @type {HTMLElement} */ (press.currentTarget);
  target.setPointerCapture(press.pointerId);
  target.onpointermove = (event) => moved([event.clientX - press.clientX, event.clientY - press.clientY]);
  document.addEventListener("lostpointercapture", () => {
    target.onpointermove = null;
    released?.();
  }, { once: true });
}

export class Stage {
  #element = find("stage");
  #image = /** @type {HTMLImageElement} */ (find("picture"));
  /** @type {Picture | undefined} */
  #picture;
  /** @type {Parameter[]} */
  #parameters = [];
  /** @type {Map<string, HTMLElement>} */
  #handles = new Map();
  /** @type {Frame} */
  #frame = { left: 0, top: 0, scale: [1, 1] };
  /** @type {{key: string, point: number[], at: number[], rows: number[][]} | undefined} as at the press */
  #held;
  #set;

  /**
   * @param {import("./controls.js").Setter} set
   * @param {() => (azimuth: number, elevation: number) => void} beginTurn
   */
  constructor(set, beginTurn) {
    this.#set = set;
    new ResizeObserver(() => this.#arrange()).observe(this.#element);
    this.#element.addEventListener("pointerdown", (press) => {
      if (!this.#picture?.turns || press.button !== 0) return;
      const turn = beginTurn();
      track(press, ([dx, dy]) => turn(-dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL));
    });
  }

  /**
   * Swaps the picture once it can be painted, so that nothing flickers.
   * @param {Picture | undefined} picture
   * @param {Parameter[]} parameters
   */
  async show(picture, parameters) {
    const image = /** @type {HTMLImageElement} */ (this.#image.cloneNode());
    image.hidden = !picture;
    if (picture) {
      image.src = URL.createObjectURL(new Blob([picture.svg], { type: "image/svg+xml" }));
      await image.decode();
      this.#element.parentElement?.style.setProperty("--paper", picture.paper);
    }
    URL.revokeObjectURL(this.#image.src);
    this.#image.replaceWith(image);
    [this.#image, this.#picture, this.#parameters] = [image, picture, parameters];
    this.#element.classList.remove("settling");
    this.#element.classList.toggle("turns", picture?.turns ?? false);
    const hints = [picture?.grips.length && "Drag a ring to move its point.", picture?.turns && "Drag to turn."];
    find("hint").textContent = picture ? hints.filter(Boolean).join(" ") : "The script saves no figure.";
    this.#arrange();
  }

  /**
   * The figure's bounds change as a point moves. During a drag the page is placed so that its
   * coordinates stay where they were at the press; otherwise the point would run from the pointer.
   * @param {Picture} picture
   * @returns {Frame}
   */
  #frameOf(picture) {
    const held = this.#held;
    const grip = picture.grips.find((other) => keyOf(other) === held?.key);
    if (held && grip) {
      const travel = this.#pointOf(grip).map((value, axis) => value - held.point[axis]);
      const scale = held.rows.map((row, i) => Math.hypot(...row) / Math.hypot(...grip.axes.map((axis) => axis[i])));
      const [left, top] = held.rows.map((row, i) => held.at[i] + dot(row, travel) - scale[i] * grip.at[i]);
      return { left, top, scale };
    }
    const { clientWidth: width, clientHeight: height } = this.#element;
    const fit = Math.min((width - 2 * MARGIN) / picture.width, (height - 2 * MARGIN) / picture.height, MAX_SCALE);
    return { left: (width - fit * picture.width) / 2, top: (height - fit * picture.height) / 2, scale: [fit, fit] };
  }

  #arrange() {
    const picture = this.#picture;
    const grips = new Map(picture?.grips.map((grip) => [keyOf(grip), grip]));
    for (const [key, handle] of this.#handles) {
      if (!grips.has(key) && key !== this.#held?.key) {
        handle.remove();
        this.#handles.delete(key);
      }
    }
    if (!picture) return;
    const { left, top, scale } = this.#frame = this.#frameOf(picture);
    const [width, height] = [`${scale[0] * picture.width}px`, `${scale[1] * picture.height}px`];
    Object.assign(this.#image.style, { left: `${left}px`, top: `${top}px`, width, height });
    for (const [key, grip] of grips) {
      const [x, y] = this.#onScreen(grip).at;
      Object.assign((this.#handles.get(key) ?? this.#addHandle(key)).style, { left: `${x}px`, top: `${y}px` });
    }
  }

  /** @param {Grip} grip */
  #onScreen(grip) {
    const { left, top, scale } = this.#frame;
    return {
      at: [left + scale[0] * grip.at[0], top + scale[1] * grip.at[1]],
      rows: scale.map((factor, i) => grip.axes.map((axis) => factor * axis[i])),
    };
  }

  /** @param {Grip} grip */
  #parameterOf(grip) {
    return /** @type {Parameter} */ (this.#parameters.find(({ name }) => name === grip.name));
  }

  /** @param {Grip} grip */
  #pointOf(grip) {
    const value = /** @type {any} */ (this.#parameterOf(grip).value);
    return /** @type {number[]} */ (grip.index ? value[grip.index - 1] : value);
  }

  /**
   * Takes hold of a point.
   * @param {string} key
   * @returns {(pixels: number[]) => void} moves it so far from where it is now
   */
  #grasp(key) {
    const grip = this.#picture?.grips.find((other) => keyOf(other) === key);
    if (!grip) return () => {};
    const parameter = this.#parameterOf(grip);
    const { point, rows } = this.#held = { key, point: this.#pointOf(grip), ...this.#onScreen(grip) };
    return (pixels) => {
      const moved = unproject(rows, pixels).map((change, axis) => {
        const pixel = 1 / Math.hypot(...point.length === 2 ? rows[axis] : rows[0]);
        return change === 0 ? point[axis] : settle(parameter, axis, point[axis] + change, pixel);
      });
      const list = /** @type {number[][]} */ (parameter.value);
      this.#set(grip.name, format(grip.index ? list.map((other, i) => i + 1 === grip.index ? moved : other) : moved));
    };
  }

  #release() {
    this.#held = undefined;
    this.#element.classList.add("settling");
    this.#arrange();
  }

  /** @param {string} key */
  #addHandle(key) {
    const name = key.split("@")[0];
    const handle = make("button", { className: "handle", type: "button", title: name, ariaLabel: name });
    handle.addEventListener("pointerdown", (press) => {
      press.stopPropagation();
      if (press.button === 0) track(press, this.#grasp(key), () => this.#release());
    });
    handle.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || this.#held) return;
      event.preventDefault();
      this.#grasp(key)(arrow.map((sign) => sign * (event.shiftKey ? 40 : 4)));
      this.#held = undefined;
    });
    find("handles").append(handle);
    this.#handles.set(key, handle);
    return handle;
  }
}
