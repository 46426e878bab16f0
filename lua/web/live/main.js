// The page of `batten live`: keeps what the user has set, and shows what the script makes of it.
import { Controls } from "./controls.js";
import { fillSection, find, make } from "./dom.js";
import { download, draw, follow, format } from "./server.js";
import { Stage } from "./stage.js";

/** @import { Drawing, Failure, Form, Report, Turn } from "./server.js" */

/** A run that takes longer than this gives way to a newer one, in milliseconds. */
const PATIENCE = 1000;
const FORMATS = ["png", "svg", "pdf"];

/** @type {{settings: Map<string, string>, turn?: Turn, figure: number, page: number}} */
const wish = { settings: new Map(), figure: 1, page: 1 };
/** @type {{overdue: boolean, stale: boolean} | undefined} */
let running;
let started = false;

const controls = new Controls(set);
const stage = new Stage(set, beginTurn);
const figureMenu = /** @type {HTMLSelectElement} */ (find("figure"));
const pageSlider = /** @type {HTMLInputElement} */ (find("page"));

/**
 * Drops a parameter's setting, and those of its parts.
 * @param {string} name
 * @returns {boolean} whether there was one
 */
function unset(name) {
  const keys = [...wish.settings.keys()].filter((key) => key === name || key.startsWith(`${name}.`));
  keys.forEach((key) => wish.settings.delete(key));
  return keys.length > 0;
}

/** @type {import("./controls.js").Setter} */
function set(name, text) {
  if (wish.settings.get(name) === text) return;
  unset(name);
  wish.settings.set(name, text);
  controls.show(name, text);
  find("notice").textContent = "";
  refresh();
}

function beginTurn() {
  const from = wish.turn ?? { azimuth: 0, elevation: 0 };
  const round = (/** @type {number} */ angle) => Number(angle.toFixed(3));
  return (/** @type {number} */ azimuth, /** @type {number} */ elevation) => {
    wish.turn = {
      azimuth: round((from.azimuth + azimuth) % (2 * Math.PI)),
      elevation: round(Math.min(Math.max(from.elevation + elevation, -Math.PI), Math.PI)),
    };
    refresh();
  };
}

/** @returns {Form} */
function formOfWish() {
  /** @type {Form} */
  const form = [["figure", String(wish.figure)], ["page", String(wish.page)]];
  for (const [name, text] of wish.settings) form.push(["set", `${name}=${text}`]);
  if (wish.turn) form.push(["turn", format([wish.turn.azimuth, wish.turn.elevation])]);
  return form;
}

/** @param {Failure} [failure] */
function showFailure(failure) {
  find("failure").hidden = !failure;
  find("message").textContent = failure?.message ?? "";
  find("excerpt").replaceChildren(...(failure?.lines ?? []).map(({ number, text, blamed }) =>
    make("div", { className: blamed ? "blamed" : "" }, `${String(number).padStart(4)}  ${text}`)));
}

/** @param {unknown} error */
function showError(error) {
  showFailure({ message: error instanceof Error ? error.message : String(error), lines: [] });
}

/**
 * @param {Drawing} drawing
 * @param {Form} form the one that made it
 */
function showDownloads({ picture, figures, files }, form) {
  /** @type {(label: string, name: string, field: [string, string]) => HTMLElement} */
  const link = (label, name, field) => make("a", {
    href: "#",
    onclick(event) {
      event.preventDefault();
      download([...form, field], name).catch(showError);
    },
  }, label);
  const stem = picture && figures[picture.figure - 1];
  fillSection("downloads", [
    ...(picture ? FORMATS : []).map((kind) => link(kind.toUpperCase(), `${stem}.${kind}`, ["format", kind])),
    ...files.map((name, i) => link(name, name, ["file", String(i + 1)])),
  ]);
}

/** @param {Drawing} drawing */
function showChoosers({ picture, figures }) {
  const { figure = 1, page = 1, pages = 1 } = picture ?? {};
  figureMenu.replaceChildren(...figures.map((name, i) => new Option(name, String(i + 1), false, i + 1 === figure)));
  Object.assign(pageSlider, { max: pages, value: page });
  find("page-number").textContent = `${page}/${pages}`;
  find("figure-row").hidden = figures.length < 2;
  find("page-row").hidden = pages < 2;
  find("choosers").hidden = figures.length < 2 && pages < 2;
}

/**
 * @param {Report} report
 * @param {Form} form
 * @param {{stale: boolean}} run stale once the user wants something else
 */
async function present({ title, caption, printed, parameters, drawing, failure }, form, run) {
  // An edit may take away a parameter or its range, and an edited default should be seen.
  const redeclared = drawing || parameters.length > 0 ? controls.declare(parameters) : [];
  if (failure?.setting) find("notice").textContent = failure.message;
  if ([...redeclared, failure?.setting ?? ""].filter(unset).length > 0) {
    run.stale = true;
    return;
  }
  if (drawing) {
    await stage.show(drawing.picture, parameters);
    fillSection("measures", drawing.measures.flatMap(({ name, value }) => [
      make("dt", {}, name),
      make("dd", { title: format(value) }, format(typeof value === "number" ? Number(value.toPrecision(7)) : value)),
    ]));
    fillSection("command", [drawing.command]);
    showDownloads(drawing, form);
    find("parameters").hidden &&= !drawing.picture?.turns;
  }
  document.title = find("title").textContent = title;
  find("caption").textContent = caption;
  fillSection("printed", printed ? [printed] : []);
  showFailure(failure);
  if (run.stale) return;
  if (drawing) showChoosers(drawing);
  for (const { name, value } of parameters) controls.show(name, format(value));
}

/** One run at a time: the changes that come meanwhile all go into the next. */
async function refresh() {
  if (running && !running.overdue) {
    running.stale = true;
    return;
  }
  const run = { overdue: false, stale: false };
  running = run;
  const [form, began] = [formOfWish(), performance.now()];
  const timer = setTimeout(() => {
    run.overdue = true;
    find("status").textContent = "Running…";
    if (run.stale) refresh();
  }, PATIENCE);
  document.body.ariaBusy = "true";
  try {
    const report = await draw(form).finally(() => clearTimeout(timer));
    run.overdue = false;
    if (running === run) await present(report, form, run);
  } catch (error) {
    if (running === run) showError(error);
  }
  if (running !== run) return;
  running = undefined;
  find("status").textContent = `${Math.round(performance.now() - began)} ms`;
  document.body.ariaBusy = "false";
  if (run.stale) refresh();
}

figureMenu.addEventListener("change", () => {
  Object.assign(wish, { figure: Number(figureMenu.value), page: 1 });
  refresh();
});
pageSlider.addEventListener("input", () => {
  wish.page = Number(pageSlider.value);
  refresh();
});
find("reset").addEventListener("click", () => {
  wish.settings.clear();
  wish.turn = undefined;
  find("notice").textContent = "";
  refresh();
});
find("copy").addEventListener("click", () => {
  navigator.clipboard.writeText(find("command").textContent ?? "").catch(showError);
});

follow((news) => {
  if (!started) {
    wish.settings = new Map(news.settings.map(({ name, text }) => [name, text]));
    wish.turn = news.turn;
  }
  started = true;
  refresh();
}, () => showError("batten live has stopped. This page goes on when it is started again on the same port."));
