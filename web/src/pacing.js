// Spreads a new answer over frames: first the parts in the window, and then the others, a few in each frame.

/** After this much work on parts, the page draws a frame and takes input. */
const TURN_MILLISECONDS = 15;
/** The parts outside the window wait this long, for the picture of the variety or a slider's next answer. */
const REST_MILLISECONDS = 120;

let [frame, timer] = [0, 0];

/** Scrolling, or a picture that turns out shorter than its placeholder, may bring a part into the window before its turn. */
const arrivals = new IntersectionObserver((entries) => {
  for (const entry of entries) if (entry.isIntersecting && entry.target.matches(".waiting")) show(entry.target);
});

const waitingParts = () => [...document.querySelectorAll(".waiting")];

/**
 * A part whose content is put off too builds it on this event. Yew renders that before the promise settles.
 * @param {Element} part
 */
async function show(part) {
  arrivals.unobserve(part);
  part.classList.remove("waiting");
  part.dispatchEvent(new Event("show"));
}

/** @param {Element} part */
function isInWindow(part) {
  const { top, bottom } = part.getBoundingClientRect();
  return top < innerHeight && bottom >= 0;
}

async function takeTurn() {
  const end = performance.now() + TURN_MILLISECONDS;
  for (const part of waitingParts()) {
    if (performance.now() > end) return requestFrame(0);
    await show(part);
    // Measuring lays the part out, which puts that work on this turn's clock.
    part.getBoundingClientRect();
  }
}

/** @param {number} rest */
async function prepareFrame(rest) {
  // A part that turns out shorter than its placeholder may bring the next into the window.
  for (let seen; (seen = waitingParts().filter(isInWindow)).length > 0; ) await Promise.all(seen.map(show));
  // A timer set in a frame fires once that frame is painted.
  timer = window.setTimeout(takeTurn, rest);
}

/** @param {number} rest */
function requestFrame(rest) {
  clearTimeout(timer);
  cancelAnimationFrame(frame);
  frame = requestAnimationFrame(() => prepareFrame(rest));
}

/**
 * Makes parts wait for their turn. Call it from the render that makes them.
 * @param {string} selector
 */
export function pace(selector) {
  // The frame would be too late: when a field has changed, Chromium's autofill lays the page out before it.
  queueMicrotask(() => {
    for (const part of document.querySelectorAll(selector)) {
      part.classList.add("waiting");
      arrivals.observe(part);
      if (part.matches(":focus-within")) show(part);
    }
  });
  requestFrame(REST_MILLISECONDS);
}

// An iframe that is out of sight gets no frames.
addEventListener("beforeprint", () => waitingParts().forEach(show));
