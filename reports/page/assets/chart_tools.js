// What the charts share. The scripts of a page share one scope; shell.cpp gives their order.
"use strict";

/**
 * @typedef {{x: number, y: number, low: number, high: number}} Point
 * @typedef {object} Series
 * @property {HTMLElement} element
 * @property {string} label
 * @property {string} colour
 * @property {Point[]} points
 * @property {number[]} [dash] This and the next two are a line's.
 * @property {string} [marker]
 * @property {string} [fill]
 * @typedef {{height: number, config: object}} Layout
 */

const INK = "#1b1f24";
const MUTED = "#59626d";
const GRID = "#e8ebee";
const NARROW = 560;
const FONT = `12px ${getComputedStyle(document.body).fontFamily}`;

Chart.defaults.font.family = getComputedStyle(document.body).fontFamily;
Chart.defaults.color = MUTED;
Chart.defaults.animation = false;
Chart.defaults.maintainAspectRatio = false;
// Sharp enough to save or print.
Chart.defaults.devicePixelRatio = Math.max(2, window.devicePixelRatio);

/** @param {number} value */
const figure = (value) => value.toLocaleString("en", {maximumSignificantDigits: 3});

/** @param {Point} point */
const withInterval = ({y, low, high}) =>
  figure(y) + (low === high ? "" : ` (${figure(low)}–${figure(high)})`);

/**
 * @param {string} text
 * @param {number} most
 */
const shorten = (text, most) =>
  text.length <= most ? text : `${text.slice(0, most / 2)}…${text.slice(1 - most / 2)}`;

/**
 * @param {HTMLElement} element
 * @returns {Series}
 */
function readSeries(element) {
  /** @type {number[][]} */
  const points = JSON.parse(element.dataset.points || "[]");
  return {
    element,
    label: element.dataset.label || element.textContent || "",
    colour: getComputedStyle(element).getPropertyValue("--kernel").trim(),
    points: points.map(([x, y, low, high]) => ({x, y, low, high})),
  };
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} colour
 * @param {number[][]} lines Each is [x0, y0, x1, y1].
 * @param {number[]} [dash]
 */
function stroke(pen, colour, lines, dash = []) {
  pen.save();
  pen.strokeStyle = colour;
  pen.lineWidth = 1;
  pen.setLineDash(dash);
  pen.beginPath();
  for (const [x0, y0, x1, y1] of lines) {
    pen.moveTo(x0, y0);
    pen.lineTo(x1, y1);
  }
  pen.stroke();
  pen.restore();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {string} text
 * @param {number} x
 * @param {number} y
 * @param {CanvasTextAlign} [align]
 */
function write(pen, text, x, y, align = "left") {
  pen.save();
  Object.assign(pen, {font: FONT, fillStyle: INK, textAlign: align, textBaseline: "middle"});
  pen.fillText(text, x, y);
  pen.restore();
}

/** @returns {CanvasRenderingContext2D} */
const sparePen = () =>
  /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

/** @param {string[]} texts */
function widest(texts) {
  const pen = Object.assign(sparePen(), {font: FONT});
  return Math.max(0, ...texts.map((text) => pen.measureText(text).width));
}

/**
 * A log scale whose ticks are at 1, 2 and 5, or at powers of ten where it is long.
 * @param {number[]} values
 * @param {string} [suffix]
 */
function logScale(values, suffix = "") {
  const min = Math.min(...values) / 1.12;
  const max = Math.max(...values) * 1.12;
  const span = max / min;
  const dense = span < 4 ? [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8] : [1, 2, 5];
  /** @type {{value: number}[]} */
  const ticks = [];
  for (let power = Math.floor(Math.log10(min)); power <= Math.log10(max); ++power) {
    for (const step of span > 3000 ? [1] : dense) ticks.push({value: step * 10 ** power});
  }
  return {
    type: "logarithmic",
    min,
    max,
    grid: {color: GRID},
    /** @param {{ticks: object[]}} axis */
    afterBuildTicks: (axis) => (axis.ticks = ticks.filter((t) => t.value >= min && t.value <= max)),
    ticks: {maxRotation: 0, callback: (/** @type {number} */ value) => figure(value) + suffix},
  };
}
