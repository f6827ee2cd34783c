"use strict";
// Ticks the calls off, and keeps the map on the next few. The list reads well without this script.
const AHEAD = 5;
const CLOSEST = 70; // the least that the map spans, in its own units
const READABLE = 110; // in a wider view the names of the streets are too small
const all = (selector) => Array.from(document.querySelectorAll(selector));
const rows = all("li");
const boxes = all("li input");
const pins = all(".pin");
const legs = all(".leg"); // each leads to the call with its index
const map = document.querySelector("svg");
const key = "roundsman-" + document.body.dataset.round;
let view = { x: 0, y: 0, span: CLOSEST };

// Some phones give a local file no storage. There the page's own address keeps the ticks.
function load() {
  let ticks = null;
  try {
    ticks = localStorage.getItem(key);
  } catch (refused) {}
  if (ticks === null && location.hash.startsWith("#" + key)) ticks = location.hash.slice(key.length + 2);
  boxes.forEach((box, index) => (box.checked = (ticks || "")[index] === "1"));
}

function save() {
  const ticks = boxes.map((box) => (box.checked ? "1" : "0")).join("");
  try {
    localStorage.setItem(key, ticks);
  } catch (refused) {
    location.replace("#" + key + "=" + ticks);
  }
}

// A call that was skipped stays open in the list, and does not hold the carrier back.
function nextCall() {
  const afterLastTick = boxes.map((box) => box.checked).lastIndexOf(true) + 1;
  return afterLastTick < boxes.length ? afterLastTick : boxes.findIndex((box) => !box.checked);
}

function draw() {
  const size = map.getBoundingClientRect();
  const unitsPerPixel = view.span / Math.min(size.width, size.height);
  const width = size.width * unitsPerPixel;
  const height = size.height * unitsPerPixel;
  map.setAttribute("viewBox", [view.x - width / 2, view.y - height / 2, width, height].join(" "));
  map.style.setProperty("--pin", 3.5 * unitsPerPixel);
}

function frame(first, end) {
  const xs = [];
  const ys = [];
  for (const pin of pins.slice(first, end)) {
    xs.push(Number(pin.dataset.x));
    ys.push(Number(pin.dataset.y));
  }
  for (const box of legs.slice(first, end).map((leg) => leg.getBBox())) {
    if (box.width || box.height) {
      xs.push(box.x, box.x + box.width);
      ys.push(box.y, box.y + box.height);
    }
  }
  const [left, right, top, bottom] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  const span = Math.max(CLOSEST, 1.25 * (right - left), 1.25 * (bottom - top));
  view = { x: (left + right) / 2, y: (top + bottom) / 2, span };
  draw();
}

function mark(next) {
  boxes.forEach((box, index) => {
    for (const part of [rows[index], pins[index], legs[index]]) {
      part.classList.toggle("done", box.checked);
      part.classList.toggle("next", index === next);
      part.classList.toggle("soon", next >= 0 && index >= next && index < next + AHEAD);
    }
  });
  for (const pin of pins.filter((one) => one.classList.contains("soon")).reverse()) map.appendChild(pin); // on top
  const stops = all("li.stop input");
  document.getElementById("count").textContent = stops.filter((box) => box.checked).length + " / " + stops.length;
}

function follow() {
  const next = nextCall();
  mark(next);
  if (next < 0) {
    frame(0, pins.length);
    document.getElementById("again").scrollIntoView({ block: "end" });
    return;
  }
  let ahead = AHEAD;
  do frame(next, next + ahead--);
  while (ahead && view.span > READABLE);
  const head = document.querySelector("header");
  const covered = getComputedStyle(head).position === "sticky" ? head.offsetHeight : 0;
  scrollBy(0, rows[next].getBoundingClientRect().top - covered - 24);
}

function zoom(factor) {
  view.span = Math.max(CLOSEST / 4, view.span * factor);
  draw();
}

let held = null;
map.addEventListener("pointerdown", (event) => (held = event));
map.addEventListener("pointermove", (event) => {
  if (!held || !event.buttons || event.pointerId !== held.pointerId) return;
  const unitsPerPixel = map.viewBox.baseVal.width / map.getBoundingClientRect().width;
  view.x -= (event.clientX - held.clientX) * unitsPerPixel;
  view.y -= (event.clientY - held.clientY) * unitsPerPixel;
  held = event;
  draw();
});
document.querySelector("ol").addEventListener("change", () => {
  save();
  follow();
});
document.getElementById("closer").addEventListener("click", () => zoom(1 / 1.6));
document.getElementById("farther").addEventListener("click", () => zoom(1.6));
document.getElementById("whole").addEventListener("click", () => frame(0, pins.length));
document.getElementById("here").addEventListener("click", follow);
document.getElementById("again").addEventListener("click", (event) => {
  if (!confirm(event.target.dataset.question)) return;
  boxes.forEach((box) => (box.checked = false));
  save();
  follow();
});
addEventListener("resize", draw);
history.scrollRestoration = "manual";
load();
follow();
