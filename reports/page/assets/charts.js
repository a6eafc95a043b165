// Draws a table's rows with Chart.js 3 or 4. The rows carry the data, so both always agree.
"use strict";

/** @type {Record<string, (box: HTMLElement, series: Series[], table: HTMLElement) => Layout>} */
const LAYOUTS = {
  bars: raceLayout,
  rankings: rankingsLayout,
  curves: sweepLayout,
  speedups: sweepLayout,
  history: historyLayout,
};

/** @type {WeakSet<HTMLElement>} The rows whose series the reader has switched off. */
const switchedOff = new WeakSet();

/** @param {HTMLElement} parent */
function destroyChart(parent) {
  const old = parent.querySelector("canvas");
  if (old) Chart.getChart(old).destroy();
  parent.replaceChildren();
}

/**
 * A checkbox for each line, which the browser makes work by mouse, touch and keyboard.
 * @param {Series[]} series
 * @param {() => void} changed
 */
function legendOf(series, changed) {
  const legend = Object.assign(document.createElement("div"), {className: "legend"});
  legend.setAttribute("role", "group");
  legend.setAttribute("aria-label", "Lines to show");
  for (const one of series) {
    const box = Object.assign(document.createElement("input"), {type: "checkbox"});
    box.checked = !switchedOff.has(one.element);
    box.addEventListener("change", () => {
      if (box.checked) switchedOff.delete(one.element);
      else switchedOff.add(one.element);
      changed();
    });
    legend.appendChild(document.createElement("label")).append(box, swatchOf(one), one.label);
  }
  return legend;
}

/**
 * Replaces whatever `box` shows with a chart of the `rows` of `table`.
 * @param {HTMLElement} box
 * @param {HTMLElement} table
 * @param {HTMLElement[]} rows
 */
function drawChart(box, table, rows) {
  destroyChart(box);
  const series = rows.map(readSeries).filter(({points}) => points.length > 0);
  if (series.length === 0) return;
  const layOut = LAYOUTS[box.dataset.chart || ""];
  const plot = box.appendChild(Object.assign(document.createElement("div"), {className: "plot"}));
  // Drawing anew fits the scales to what is left. The height is kept, so the legend stays put.
  function draw() {
    destroyChart(plot);
    const shown = series.filter(({element}) => !switchedOff.has(element));
    if (shown.length === 0) return;
    const {height, config} = layOut(box, shown, table);
    plot.style.height = plot.style.height || `${height}px`;
    const canvas = plot.appendChild(document.createElement("canvas"));
    canvas.setAttribute("role", "img");
    canvas.setAttribute("aria-label", `${box.dataset.about}. The table below has the figures.`);
    new Chart(canvas, config);
  }
  if (layOut === sweepLayout || layOut === historyLayout) {
    styleLines(series);
    if (series.length > 1) box.append(legendOf(series, draw));
    else switchedOff.delete(series[0].element);
  }
  draw();
}
