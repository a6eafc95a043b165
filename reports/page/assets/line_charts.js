// Sweeps, thread scaling and histories, as lines.
"use strict";

const MARKERS = ["circle", "rect", "triangle", "rectRot", "crossRot", "star", "rectRounded"];
const DASHES = [[], [6, 3], [2, 3], [9, 3, 2, 3]];
const LINE_HEIGHT = 14;

/**
 * Gives each its dashes and marker, which then stay the same whichever others are shown.
 * @param {Series[]} series
 */
function styleLines(series) {
  series.forEach((one, i) => {
    const {dataset} = one.element;
    const earlier = series.slice(0, i).filter((other) => other.colour === one.colour).length;
    const hollow = dataset.role === "peer" || "unranked" in dataset;
    one.dash = DASHES[(earlier + (hollow ? 1 : 0)) % DASHES.length];
    one.marker = MARKERS[(Number(dataset.colour) + MARKERS.length - 1) % MARKERS.length];
    one.fill = hollow ? "#fff" : one.colour;
  });
}

/**
 * A piece of the line, as a picture for the legend.
 * @param {Series} series
 */
function swatchOf({colour, dash, marker, fill}) {
  const pen = sparePen();
  Object.assign(pen.canvas, {width: 64, height: 24});
  pen.scale(2, 2);
  stroke(pen, colour, [[0, 6, 32, 6]], dash);
  Object.assign(pen, {fillStyle: fill, strokeStyle: colour});
  Chart.helpers.drawPoint(pen, {pointStyle: marker, radius: 3.5, borderWidth: 1}, 16, 6);
  const swatch = document.createElement("i");
  swatch.style.backgroundImage = `url(${pen.canvas.toDataURL()})`;
  return swatch;
}

/**
 * Names each line at its right end, moving the names apart where they would overlap.
 * @param {any} chart
 * @param {Series[]} series
 */
function labelLineEnds({ctx, chartArea, scales}, series) {
  const ends = series
    .map(({label, colour, points}) => {
      const {x, y} = points[points.length - 1];
      const end = scales.y.getPixelForValue(y);
      return {label, colour, x: scales.x.getPixelForValue(x), end, y: end};
    })
    .sort((a, b) => a.end - b.end);
  // Pushing down from the top and up from the bottom each keep the gaps; so does their mean.
  const down = ends.map(({y}) => y);
  const up = [...down];
  for (let i = 1; i < ends.length; ++i) down[i] = Math.max(down[i], down[i - 1] + LINE_HEIGHT);
  for (let i = ends.length - 2; i >= 0; --i) up[i] = Math.min(up[i], up[i + 1] - LINE_HEIGHT);
  ends.forEach(({label, colour, x, end}, i) => {
    const highest = chartArea.top + i * LINE_HEIGHT;
    const lowest = chartArea.bottom - (ends.length - 1 - i) * LINE_HEIGHT;
    const y = Math.min(Math.max((down[i] + up[i]) / 2, highest), lowest);
    stroke(ctx, colour, [[x + 6, end, chartArea.right + 22, y]], [1, 2]);
    ctx.fillStyle = colour;
    ctx.fillRect(chartArea.right + 24, y - 4, 8, 8);
    write(ctx, shorten(label, 40), chartArea.right + 36, y);
  });
}

/**
 * @param {HTMLElement} box
 * @param {Series[]} series
 * @param {{x: object, y: object}} scales
 * @param {(x: number) => string} nameOf
 * @param {(chart: any) => void} [decorate]
 * @returns {Layout}
 */
function lineLayout(box, series, scales, nameOf, decorate = () => {}) {
  const narrow = box.clientWidth < NARROW;
  const datasets = series.map(({element, label, colour, points, dash, marker, fill}) => {
    /** @type {number[]} */
    const breaks = JSON.parse(element.dataset.breaks || "[]");
    const isCut = (/** @type {any} */ part) => breaks.includes(points[part.p1DataIndex].x);
    return {
      label: shorten(label, 40),
      data: points,
      borderColor: colour,
      backgroundColor: fill,
      borderWidth: 1.6,
      borderDash: dash,
      pointStyle: marker,
      pointRadius: points.length > 60 ? 1.5 : 3.5,
      clip: 8,
      segment: {borderColor: (/** @type {any} */ part) => (isCut(part) ? "#0000" : undefined)},
    };
  });
  /** @param {any} chart */
  function beforeDatasetsDraw(chart) {
    series.forEach(({colour, points}) => {
      const {x: across, y: up} = chart.scales;
      const whiskers = points.map(({x, low, high}) =>
        [low, high].flatMap((y) => [across.getPixelForValue(x), up.getPixelForValue(y)])
      );
      stroke(chart.ctx, colour, whiskers);
    });
    if (!narrow) labelLineEnds(chart, series);
    decorate(chart);
  }
  const callbacks = {
    title: (/** @type {any[]} */ items) => `${box.dataset.axis} ${nameOf(items[0].raw.x)}`,
    label: (/** @type {any} */ item) => `${item.dataset.label}: ${withInterval(item.raw)}`,
  };
  const names = datasets.map(({label}) => label);
  const options = {
    layout: {padding: {top: 16, right: narrow ? 8 : widest(names) + 40}},
    interaction: {mode: "nearest", intersect: false},
    scales: {
      x: {...scales.x, grid: {color: GRID}, title: {display: true, text: box.dataset.axis}},
      y: {...scales.y, title: {display: true, text: box.dataset.title}},
    },
    plugins: {legend: {display: false}, tooltip: {callbacks}},
  };
  const height = narrow ? 300 : Math.max(300, 20 * series.length + 150);
  const plugins = [{id: "marks", beforeDatasetsDraw}];
  return {height, config: {type: "line", data: {datasets}, options, plugins}};
}

/** @param {Series[]} series */
const extremes = (series) => series.flatMap(({points}) => points.flatMap((p) => [p.low, p.high]));

/**
 * A sweep, with a tick for each of the table's columns.
 * @param {HTMLElement} box
 * @param {Series[]} series
 * @param {HTMLElement} table
 * @returns {Layout}
 */
function sweepLayout(box, series, table) {
  const headings = Array.from(table.querySelectorAll("th[data-position]"));
  const values = headings.map((heading) => Number(heading.getAttribute("data-position")));
  // Zero has no place on a log axis, so a slope of zero stands a little left of the next value.
  const placeOf = (/** @type {number} */ x) => (x === 0 && values[0] === 0 ? values[1] / 4 : x);
  const names = new Map(values.map((x, i) => [placeOf(x), headings[i].textContent || ""]));
  for (const {points} of series) points.forEach((point) => (point.x = placeOf(point.x)));
  const positions = [...names.keys()];
  const [min, max] = [positions[0], positions[positions.length - 1]];
  const nameOf = (/** @type {number} */ x) => names.get(x) || "";
  const x = {
    type: min > 0 ? "logarithmic" : "linear",
    min,
    max,
    /** @param {{ticks: object[]}} axis */
    afterBuildTicks: (axis) => (axis.ticks = positions.map((value) => ({value}))),
    ticks: {autoSkip: false, callback: nameOf},
  };
  if (box.dataset.chart !== "speedups") {
    return lineLayout(box, series, {x, y: logScale(extremes(series))}, nameOf);
  }
  const y = logScale([...extremes(series), max / min], "×");
  return lineLayout(box, series, {x, y}, nameOf, ({ctx, chartArea, scales}) => {
    const [start, end] = [1, max / min].map((value) => scales.y.getPixelForValue(value));
    stroke(ctx, MUTED, [[chartArea.left, start, chartArea.right, end]], [4, 3]);
    write(ctx, "ideal", chartArea.right - 30, end - 6, "right");
  });
}

/**
 * A benchmark over commits, with a labelled line at each step.
 * @param {HTMLElement} box
 * @param {Series[]} series
 * @returns {Layout}
 */
function historyLayout(box, series) {
  const commits = document.querySelectorAll("[data-commit]");
  const nameOf = (/** @type {number} */ x) =>
    shorten((commits[x] && commits[x].textContent) || "", 16);
  const dayOf = (/** @type {number} */ x) =>
    (commits[x] && commits[x].getAttribute("data-day")) || "";
  const callback = (/** @type {number} */ x) => [nameOf(x), dayOf(x)];
  const ticks = {precision: 0, maxTicksLimit: 14, callback};
  const x = {type: "linear", min: 0, max: Math.max(1, commits.length - 1), ticks};
  const y = {min: 0, suggestedMax: 1.1 * Math.max(...extremes(series)), grid: {color: GRID}};
  return lineLayout(box, series, {x, y}, nameOf, ({ctx, chartArea, scales}) => {
    for (const {element, colour, points} of series) {
      for (const step of element.querySelectorAll("[data-step]")) {
        const at = points.findIndex((point) => point.x === Number(step.getAttribute("data-step")));
        const left = scales.x.getPixelForValue(points[at].x);
        const top = scales.y.getPixelForValue(Math.max(points[at].high, points[at - 1].high));
        stroke(ctx, colour, [[left, top - 6, left, chartArea.bottom]], [4, 3]);
        // A commit may have both a step and a new picture, so their labels lie apart.
        const isPicture = step.getAttribute("data-status") === "pixels-changed";
        const height = isPicture ? chartArea.bottom - 10 : top - 14;
        write(ctx, step.textContent || "", left, height, "center");
      }
    }
  });
}
