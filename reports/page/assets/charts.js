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

/**
 * Replaces whatever `box` shows with a chart of the `rows` of `table`.
 * @param {HTMLElement} box
 * @param {HTMLElement} table
 * @param {HTMLElement[]} rows
 */
function drawChart(box, table, rows) {
  const old = box.querySelector("canvas");
  if (old) Chart.getChart(old).destroy();
  box.replaceChildren();
  box.style.height = "";
  const series = rows.map(readSeries).filter(({points}) => points.length > 0);
  if (series.length === 0) return;
  const {height, config} = LAYOUTS[box.dataset.chart || ""](box, series, table);
  box.style.height = `${height}px`;
  const canvas = box.appendChild(document.createElement("canvas"));
  canvas.setAttribute("role", "img");
  canvas.setAttribute("aria-label", `${box.dataset.about}. The table below has the figures.`);
  new Chart(canvas, config);
}
