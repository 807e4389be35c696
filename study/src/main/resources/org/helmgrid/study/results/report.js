"use strict";
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const brief = (value, digits = 4) => {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
};
const css = (rgb) => "#" + rgb.toString(16).padStart(6, "0");

// The parser puts the first element into SVG's namespace, and the others take it from there.
function add(parent, tag, attributes = {}, text = "") {
  let node;
  if (tag === "svg") {
    parent.insertAdjacentHTML("beforeend", "<svg></svg>");
    node = parent.lastElementChild;
  } else {
    node = parent.appendChild(document.createElementNS(parent.namespaceURI, tag));
  }
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.textContent = text;
  return node;
}

function paint(canvas, colourAt) {
  const context = canvas.getContext("2d");
  const image = context.createImageData(canvas.width, canvas.height);
  const pixels = new DataView(image.data.buffer);
  for (let i = 0; i < canvas.width * canvas.height; i++) pixels.setUint32(4 * i, colourAt(i) * 256 + 255);
  context.putImageData(image, 0, 0);
}

function showField(field) {
  const NONE = -32768;
  const values = new DataView(Uint8Array.from(atob(field.values), (c) => c.charCodeAt(0)).buffer);
  const [left, bottom, width, height] = field.window;
  const box = byId("wave");
  const canvas = box.querySelector("canvas");
  canvas.width = field.columns;
  canvas.height = field.rows;
  box.style.aspectRatio = width / height;
  box.style.maxWidth = (700 * width) / height + "px";
  box.querySelector("svg").setAttribute("viewBox", `0 0 1000 ${(1000 * height) / width}`);
  byId("solids").setAttribute("d", field.solids);
  byId("lines").setAttribute("d", field.lines);
  byId("low").textContent = "Re u: " + brief(-field.amplitude, 3);
  byId("high").textContent = brief(field.amplitude, 3);
  paint(byId("scale"), (i) => field.colours[i]);

  const offset = (column, rowFromTop) => 4 * ((field.rows - 1 - rowFromTop) * field.columns + column);
  function draw(degrees) {
    // With the time factor exp(-iwt), the wave is Re u cos wt + Im u sin wt.
    const gain = (127.5 * field.step) / field.amplitude;
    const cos = gain * Math.cos((degrees * Math.PI) / 180);
    const sin = gain * Math.sin((degrees * Math.PI) / 180);
    paint(canvas, (i) => {
      const at = offset(i % field.columns, Math.floor(i / field.columns));
      const re = values.getInt16(at);
      const shade = Math.round(127.5 + re * cos + values.getInt16(at + 2) * sin);
      return re === NONE ? 0xc9cdd2 : field.colours[Math.max(0, Math.min(255, shade))];
    });
  }

  let timer = 0;
  function play(on) {
    clearInterval(timer);
    timer = on ? setInterval(() => draw((byId("phase").value = (byId("phase").valueAsNumber + 8) % 360)), 40) : 0;
    byId("play").textContent = on ? "Pause" : "Play";
  }
  byId("play").onclick = () => play(!timer);
  byId("phase").oninput = () => {
    play(false);
    draw(byId("phase").valueAsNumber);
  };
  canvas.onpointermove = (event) => {
    const nearest = (fraction, count) => Math.max(0, Math.min(count - 1, Math.round(fraction * (count - 1))));
    const column = nearest(event.offsetX / canvas.clientWidth, field.columns);
    const row = nearest(event.offsetY / canvas.clientHeight, field.rows);
    const re = values.getInt16(offset(column, row));
    const size = Math.hypot(re, values.getInt16(offset(column, row) + 2));
    const decimals = Math.max(0, Math.min(20, 3 - Math.floor(Math.log10(width))));
    const x = (left + (width * column) / (field.columns - 1)).toFixed(decimals);
    const y = (bottom + height * (1 - row / (field.rows - 1))).toFixed(decimals);
    const reading = re === NONE ? "no field" : (size > 32760 ? "|u| > " : "|u| = ") + brief(size * field.step, 3);
    byId("probe").textContent = `(${x}, ${y}): ${reading}`;
  };
  draw(0);
  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
}

// Maps values to pixels between two ends, and chooses the ticks.
function axis(scale, values, from, to) {
  const warp = scale === "DECADES" || scale === "OCTAVES" ? Math.log10 : (value) => value;
  let low = warp(values.reduce((a, b) => Math.min(a, b)));
  let high = warp(values.reduce((a, b) => Math.max(a, b)));
  const margin = high - low > 1e-9 * Math.abs(high) ? 0.04 * (high - low) : 1;
  low -= margin;
  high += margin;
  const power = 10 ** Math.floor(Math.log10((high - low) / 8));
  const even = power * [1, 2, 5, 10].find((factor) => power * factor >= (high - low) / 8);
  const step = scale === "OCTAVES" ? Math.log10(2) : scale === "LINEAR" ? even : Math.max(1, even);
  const origin = scale === "OCTAVES" ? 3 : 0;
  const ticks = [];
  for (let i = Math.ceil((low - origin) / step); origin + i * step <= high; i++) {
    ticks.push(warp === Math.log10 ? 10 ** (origin + i * step) : i * step);
  }
  return { ticks, pixel: (value) => from + ((to - from) * (warp(value) - low)) / (high - low) };
}

function showChart(chart) {
  const points = chart.curves.flatMap((curve) => curve.points);
  if (points.length === 0) return;
  const [left, right, top, bottom] = [76, 890, 10, 350];
  const x = axis(chart.xScale, points.map((point) => point[0]), left, right);
  const y = axis(chart.yScale, points.map((point) => point[1]), bottom, top);
  const section = add(byId(chart.parent), "section");
  add(section, "h2", {}, chart.title);
  const svg = add(section, "svg", { class: "chart", viewBox: "0 0 900 400", role: "img", "aria-label": chart.title });
  for (const tick of x.ticks) {
    add(svg, "path", { d: `M${x.pixel(tick)} ${top}V${bottom}`, stroke: "#e0e3e6" });
    add(svg, "text", { x: x.pixel(tick), y: bottom + 18, "text-anchor": "middle" }, brief(tick, 6));
  }
  for (const tick of y.ticks) {
    add(svg, "path", { d: `M${left} ${y.pixel(tick)}H${right}`, stroke: "#e0e3e6" });
    add(svg, "text", { x: left - 6, y: y.pixel(tick) + 4, "text-anchor": "end" }, brief(tick, 6));
  }
  add(svg, "path", { d: `M${left} ${top}V${bottom}H${right}`, stroke: "#777", fill: "none" });
  add(svg, "text", { x: (left + right) / 2, y: 392, "text-anchor": "middle" }, chart.xLabel);
  add(svg, "text", { transform: `translate(14 ${(top + bottom) / 2}) rotate(-90)`, "text-anchor": "middle" }, chart.yLabel);
  for (const curve of chart.curves) {
    const pixels = curve.points.map((point) => [x.pixel(point[0]), y.pixel(point[1])]);
    add(svg, "polyline", { points: pixels.join(" "), fill: "none", stroke: css(curve.colour), "stroke-width": 2 });
    if (pixels.length <= 80) for (const [cx, cy] of pixels) add(svg, "circle", { cx, cy, r: 2.5, fill: css(curve.colour) });
  }

  const places = [...new Set(points.map((point) => point[0]))].sort((a, b) => a - b);
  const lookups = chart.curves.map((curve) => new Map(curve.points));
  const reading = (index, place) => (lookups[index].has(place) ? brief(lookups[index].get(place)) : "none");
  const cursor = add(svg, "path", { stroke: "#555", "stroke-dasharray": "4 3" });
  const readout = add(section, "p", { class: "readout" });
  function read(place) {
    cursor.setAttribute("d", `M${x.pixel(place)} ${top}V${bottom}`);
    readout.replaceChildren();
    add(readout, "b", { style: "margin-right: 1.2rem" }, `${chart.xLabel} ${brief(place, 6)}`);
    chart.curves.forEach((curve, i) =>
      add(readout, "span", { style: "border-color:" + css(curve.colour) }, `${curve.label}: ${reading(i, place)}`));
  }
  svg.onpointermove = (event) => {
    const area = svg.getBoundingClientRect();
    const distance = (place) => Math.abs(x.pixel(place) - (900 * (event.clientX - area.left)) / area.width);
    read(places.reduce((a, b) => (distance(a) <= distance(b) ? a : b)));
  };
  read(places[places.length >> 1]);

  const details = add(section, "details");
  add(details, "summary", {}, "Values");
  const table = add(details, "table");
  const header = add(table, "tr");
  for (const label of [chart.xLabel, ...chart.curves.map((curve) => curve.label)]) add(header, "th", {}, label);
  for (const place of places.slice(0, 2000)) {
    const row = add(table, "tr");
    for (const cell of [brief(place, 6), ...chart.curves.map((curve, i) => reading(i, place))]) add(row, "td", {}, cell);
  }
}

if (data.field) showField(data.field);
data.charts.forEach(showChart);
