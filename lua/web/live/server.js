// The page's side of the conversation with `batten live`.

/**
 * @typedef {number | boolean | string | number[] | number[][]} Value
 * @typedef {{azimuth: number, elevation: number}} Turn
 *
 * @typedef {object} Parameter
 * @property {string} name
 * @property {"number" | "integer" | "boolean" | "choice" | "text" | "point" | "points" | "numbers"} kind
 * @property {Value} value
 * @property {Value} default
 * @property {number | number[]} [min] a list for points
 * @property {number | number[]} [max]
 * @property {number} [step]
 * @property {(string | number)[]} [choices]
 * @property {string} [help]
 *
 * @typedef {object} Grip where one point can be dragged
 * @property {string} name of its parameter
 * @property {number} [index] in a list of points, from 1
 * @property {number} panel
 * @property {number[]} at on the page, in points
 * @property {number[][]} axes how far one unit along each of its coordinates moves it on the page
 *
 * @typedef {object} Picture
 * @property {string} svg
 * @property {number} width in points
 * @property {number} height
 * @property {string} paper the colour behind it
 * @property {number} figure
 * @property {number} page
 * @property {number} pages
 * @property {boolean} turns whether it has a 3D scene
 * @property {Grip[]} grips
 *
 * @typedef {object} Drawing
 * @property {Picture} [picture]
 * @property {string[]} figures
 * @property {{name: string, value: Value}[]} measures
 * @property {string[]} files
 * @property {string} command
 *
 * @typedef {object} Failure
 * @property {string} message
 * @property {{number: number, text: string, blamed: boolean}[]} lines
 * @property {string} [setting] the one that was refused
 *
 * @typedef {object} Report
 * @property {string} title
 * @property {string} caption
 * @property {string} printed
 * @property {Parameter[]} parameters
 * @property {Drawing} [drawing]
 * @property {Failure} [failure]
 *
 * @typedef {{version: number, settings: {name: string, text: string}[], turn?: Turn}} News
 * @typedef {[string, string][]} Form
 */

const viewer = String(Math.floor(Math.random() * 1e12));

/**
 * A value as -D takes it.
 * @param {Value} value
 * @returns {string}
 */
export function format(value) {
  return Array.isArray(value) ? value.map(format).join(Array.isArray(value[0]) ? ";" : ",") : String(value);
}

/**
 * @param {string} path
 * @param {Form} form
 * @param {number} [refusal] a status that is an answer too
 */
async function post(path, form, refusal) {
  const response = await fetch(path, { method: "POST", body: new URLSearchParams(form) });
  if (!response.ok && response.status !== refusal) throw new Error(await response.text());
  return response;
}

/**
 * Runs the script, and stops any run that this page asked for earlier.
 * @param {Form} form
 * @returns {Promise<Report>}
 */
export async function draw(form) {
  const text = await (await post("/draw", [...form, ["viewer", viewer]], 422)).text();
  const lineEnd = text.indexOf("\n");
  /** @type {Report} */
  const report = JSON.parse(text.slice(0, lineEnd));
  if (report.drawing?.picture) report.drawing.picture.svg = text.slice(lineEnd + 1);
  return report;
}

/**
 * @param {Form} form
 * @param {string} name
 */
export async function download(form, name) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(await (await post("/download", form)).blob());
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

/**
 * Calls `changed` now, and whenever the script changes or the server comes back.
 * @param {(news: News) => void} changed
 * @param {() => void} lost
 */
export async function follow(changed, lost) {
  for (let version = 0; ; ) {
    try {
      /** @type {News} */
      const news = await (await post("/changes", [["since", String(version)]])).json();
      if (news.version !== version) changed(news);
      version = news.version;
    } catch {
      lost();
      version = 0;
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }
}
