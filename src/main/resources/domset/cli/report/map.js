// Pan, zoom, search and pointing. Users' text reaches the page only through textContent and the canvas.
(() => {
  const canvas = document.getElementById("map");
  if (!canvas) return;
  // A scene that takes longer than this is moved as a picture, and painted when the hand rests.
  const FRAME_MILLIS = 12;
  const REST_MILLIS = 120;
  const MARGIN = 34;
  const MOST_NAMED = 8;
  const scene = JSON.parse(document.getElementById("scene").textContent);
  const tip = document.getElementById("tip");
  const found = document.getElementById("found");
  const search = document.getElementById("search");
  const paint = painter(scene, canvas);
  const pen = canvas.getContext("2d");
  const picture = document.createElement("canvas");
  const surface = d3.select(canvas);
  const all = scene.x.map((_, v) => v);
  const index = d3.quadtree(all, v => scene.x[v], v => scene.y[v]);
  const covered = new Map(scene.chosen.map((v, i) => [v, scene.covers[i]]));
  const coverers = all.map(() => []);
  covered.forEach((targets, v) => targets.forEach(w => coverers[w].push(v)));
  const zoom = d3.zoom().duration(0).on("zoom", event => moved(event.transform));
  let view, painted, home, rest, slow = false, focus = -1;

  function show() {
    const scale = view.k / painted.k;
    pen.clearRect(0, 0, canvas.clientWidth, canvas.clientHeight);
    pen.drawImage(picture, view.x - painted.x * scale, view.y - painted.y * scale, canvas.clientWidth * scale, canvas.clientHeight * scale);
    if (focus >= 0 && view === painted) paint.focus(focus, coverers[focus], covered.get(focus) ?? [], view);
  }

  function repaint() {
    const began = performance.now();
    picture.width = canvas.width = canvas.clientWidth * devicePixelRatio;
    picture.height = canvas.height = canvas.clientHeight * devicePixelRatio;
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    paint.scene(painted = view);
    picture.getContext("2d").drawImage(canvas, 0, 0);
    slow = performance.now() - began > FRAME_MILLIS || all.length > 5000;
    show();
  }

  function moved(transform) {
    view = transform;
    clearTimeout(rest);
    if (slow) {
      show();
      rest = setTimeout(repaint, REST_MILLIS);
    } else {
      repaint();
    }
  }

  function fit() {
    const { clientWidth: width, clientHeight: height } = canvas;
    const spanX = scene.x.reduce((a, b) => Math.max(a, b)), spanY = scene.y.reduce((a, b) => Math.max(a, b));
    const k = Math.min((width - 2 * MARGIN) / Math.max(1, spanX), (height - 2 * MARGIN) / Math.max(1, spanY));
    home = d3.zoomIdentity.translate((width - k * spanX) / 2, (height - k * spanY) / 2).scale(k);
    slow = false;
    surface.call(zoom.scaleExtent([k / 4, k * 5000]).transform, home);
  }

  const listed = vertices => vertices.slice(0, MOST_NAMED).map(v => scene.names[v]).join(", ")
    + (vertices.length > MOST_NAMED ? ` and ${vertices.length - MOST_NAMED} more` : "");

  function describe(v) {
    const others = coverers[v].filter(u => u !== v);
    const role = { A: "In every best set", S: "In some best sets", N: "In no best set", U: "Its role is unknown" }[scene.roles[v]];
    return [
      scene.names[v] + (scene.costs[v] ? `, cost ${scene.costs[v]}` : ""),
      covered.has(v) && `Chosen; covers ${listed(covered.get(v)) || "nothing that is drawn"}`,
      others.length && `Covered by ${listed(others)}`,
      scene.missed.includes(v) ? "Not covered" : !covered.has(v) && !others.length && "Not chosen",
      role,
    ].filter(Boolean).join("\n");
  }

  function pointAt(v) {
    if (v === focus) return;
    focus = v;
    tip.hidden = v < 0;
    tip.textContent = v < 0 ? "" : describe(v);
    show();
  }

  function goTo(v) {
    const k = Math.max(view.k, home.k * Math.max(1, Math.sqrt(all.length / 150)));
    pointAt(v);
    surface.call(zoom.transform, d3.zoomIdentity.translate(canvas.clientWidth / 2, canvas.clientHeight / 2).scale(k).translate(-scene.x[v], -scene.y[v]));
  }

  let matches = [], match = 0;
  function showMatch() {
    found.textContent = !search.value ? "" : matches.length ? `${match + 1} of ${matches.length}` : "none is drawn";
    if (matches.length) goTo(matches[match]); else pointAt(-1);
  }

  search.addEventListener("input", () => {
    const wanted = search.value.trim().normalize().toLowerCase();
    const having = wanted ? all.filter(v => scene.names[v].toLowerCase().includes(wanted)) : [];
    matches = having.sort((u, v) => scene.names[u].length - scene.names[v].length);
    match = 0;
    showMatch();
  });
  search.addEventListener("keydown", event => {
    if (event.key === "Enter" && matches.length) {
      match = (match + 1) % matches.length;
      showMatch();
    }
  });
  surface.call(zoom).on("pointermove click", event => {
    if (!event.buttons) pointAt(index.find(...view.invert(d3.pointer(event)), 14 / view.k) ?? -1);
  });
  d3.select("#closer").on("click", () => surface.call(zoom.scaleBy, 1.6));
  d3.select("#further").on("click", () => surface.call(zoom.scaleBy, 1 / 1.6));
  d3.select("#whole").on("click", fit);
  d3.selectAll("#chosen tr[data-vertex]").on("click", event => {
    canvas.scrollIntoView({ block: "nearest" });
    goTo(+event.currentTarget.dataset.vertex);
  });
  let width = canvas.clientWidth;
  // A phone's toolbar changes the height at every scroll, which must not undo the zoom.
  addEventListener("resize", () => { if (width !== (width = canvas.clientWidth)) fit(); else repaint(); });
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", repaint);
  fit();
})();
