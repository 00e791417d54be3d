// The frame of the page: its tabs, its examples and its address.

/** @param {ViewName} name @returns {void} */
function showView(name) {
  state.view = name;
  setPlaying(false);
  for (const other of views.keys()) {
    byId(`view-${other}`).hidden = other !== name;
    byId(`tab-${other}`).setAttribute("aria-selected", String(other === name));
    byId(`tab-${other}`).tabIndex = other === name ? 0 : -1;
  }
  load({});
}

/** @param {string} address @returns {void} */
function followAddress(address) {
  readAddress(address);
  showView(state.view);
}

for (const [name, view] of views) {
  byId(`tab-${name}`).addEventListener("click", () => {
    if (name !== state.view) keepInHistory();
    showView(name);
  });
  const examples = view.examples.map(([title, own]) =>
    button("small", title, () => {
      keepInHistory();
      load({ ...view.blank, ...own });
    }),
  );
  byId(`view-${name}`)
    .querySelector(".examples")
    ?.append(element("span", "", "Try"), ...examples);
}
byId("tabs").addEventListener("keydown", (event) => {
  const names = [...views.keys()];
  const at = names.indexOf(state.view);
  /** @type {Record<string, number | undefined>} */
  const targets = { ArrowLeft: at - 1, ArrowRight: (at + 1) % names.length, Home: 0, End: -1 };
  const target = targets[event.key];
  if (target === undefined) return;
  event.preventDefault();
  showView(names.at(target) ?? "compare");
  byId(`tab-${state.view}`).focus();
});
byId("share").addEventListener("click", () => {
  writeAddress();
  copy(byId("share"), location.href);
});
byId("theme").addEventListener("click", toggleTheme);
// By the time of the event, a delayed write may have replaced the address.
window.addEventListener("hashchange", (event) => followAddress(event.newURL));
followAddress(location.href);
