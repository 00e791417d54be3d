// The page of one explanation. Its address keeps the step, from 1, and whether the student practises.

/** @returns {number} */
function stepInAddress() {
  return (Number.parseInt(new URLSearchParams(location.hash.slice(1)).get("step") ?? "") || 1) - 1;
}

setPractising(new URLSearchParams(location.hash.slice(1)).has("practise"));
showStory(JSON.parse(byId("story").textContent ?? ""), stepInAddress());
byId("story-view").addEventListener("step", () =>
  location.replace(`#step=${now + 1}${isPractising ? "&practise" : ""}`),
);
window.addEventListener("hashchange", () => stepInAddress() === now || jump(stepInAddress()));
document.addEventListener("keydown", onKey);
byId("theme").addEventListener("click", toggleTheme);
