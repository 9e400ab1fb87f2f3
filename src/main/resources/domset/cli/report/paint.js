// Paints the scene on a canvas. Scene.java says what the scene holds; marks keep their size at any zoom.
function painter(scene, canvas) {
  const MOST_LABELLED = 1500;
  const LABEL_HEIGHT = 14;
  const pen = canvas.getContext("2d");
  const n = scene.x.length;
  const all = Array.from({ length: n }, (_, v) => v);
  const chosen = new Set(scene.chosen);
  const missed = new Set(scene.missed);
  const sites = new Set(scene.sites);
  const dearest = scene.chosen.reduce((most, v) => Math.max(most, scene.costs.length ? +scene.costs[v] : 0), 0);
  const px = new Float32Array(n);
  const py = new Float32Array(n);
  const colour = name => getComputedStyle(document.body).getPropertyValue("--" + name);
  let width, height, dot;

  const colourOf = v => missed.has(v) ? "missed"
    : scene.roles ? { A: "set", S: "some", N: "soft", U: "c" }[scene.roles[v]] : chosen.has(v) ? "set" : "soft";
  const sizeOf = v => !chosen.has(v) ? dot * (missed.has(v) || sites.has(v) ? 1.3 : 1)
    : dot * (dearest ? 1.3 + 1.3 * Math.sqrt(scene.costs[v] / dearest) : 1.9);
  const near = (v, margin) => px[v] > -margin && px[v] < width + margin && py[v] > -margin && py[v] < height + margin;
  const offScreen = (u, v) => Math.max(px[u], px[v]) < 0 || Math.min(px[u], px[v]) > width
    || Math.max(py[u], py[v]) < 0 || Math.min(py[u], py[v]) > height;

  function stroke(name, alpha, thickness) {
    Object.assign(pen, { strokeStyle: colour(name), globalAlpha: alpha, lineWidth: thickness });
    pen.stroke();
    pen.globalAlpha = 1;
  }

  function arrowhead(u, v) {
    const length = Math.hypot(px[v] - px[u], py[v] - py[u]);
    if (length < 22) return;
    const dx = (px[v] - px[u]) / length, dy = (py[v] - py[u]) / length;
    // Short of the end, where a label would hide it.
    const x = px[u] + dx * length * 0.7, y = py[u] + dy * length * 0.7;
    pen.moveTo(x - 8 * dx + 3.5 * dy, y - 8 * dy - 3.5 * dx);
    pen.lineTo(x, y);
    pen.lineTo(x - 8 * dx - 3.5 * dy, y - 8 * dy + 3.5 * dx);
  }

  // In short paths, since a browser takes far longer over one long one.
  function lines(ends, name, alpha, thickness) {
    for (let from = 0; from < ends.length; from += 400) {
      pen.beginPath();
      for (let i = from; i < Math.min(ends.length, from + 400); i += 2) {
        if (offScreen(ends[i], ends[i + 1])) continue;
        pen.moveTo(px[ends[i]], py[ends[i]]);
        pen.lineTo(px[ends[i + 1]], py[ends[i + 1]]);
        if (scene.directed) arrowhead(ends[i], ends[i + 1]);
      }
      stroke(name, alpha, thickness);
    }
  }

  function circle(v, radius, stretch = 1) {
    pen.beginPath();
    pen.ellipse(px[v], py[v], radius * stretch, radius, 0, 0, 2 * Math.PI);
  }

  function dots(vertices) {
    const fills = {};
    for (const v of vertices) {
      const name = colourOf(v), size = sizeOf(v);
      pen.fillStyle = fills[name] ??= colour(name);
      if (size < 1.5) {
        pen.fillRect(px[v] - size, py[v] - size, 2 * size, 2 * size);
      continue;
      }
      if (sites.has(v)) {
        pen.beginPath();
        pen.rect(px[v] - size, py[v] - size, 2 * size, 2 * size);
      } else {
        circle(v, size);
      }
      // A site that is not chosen is hollow, and a chosen one is set off from what lies under it.
      const hollow = sites.has(v) && !chosen.has(v);
      if (hollow) pen.fillStyle = fills.paper ??= colour("paper");
      pen.fill();
      if (hollow || chosen.has(v)) {
        Object.assign(pen, { strokeStyle: hollow ? fills[name] : fills.paper ??= colour("paper"), lineWidth: hollow ? 1.5 : 1 });
        pen.stroke();
      }
    }
  }

  // The longest round length that takes at most a quarter of the width.
  function scaleBar(perPixel) {
    const most = perPixel * width / 4, power = 10 ** Math.floor(Math.log10(most));
    const length = +(power * [5, 2, 1].find(digit => digit === 1 || digit * power <= most)).toPrecision(1);
    const text = !scene.inMetres ? `${length}` : length < 1000 ? `${length} m` : `${length / 1000} km`;
    const right = width - 12, left = right - length / perPixel, y = height - 10;
    pen.beginPath();
    [[left, y - 5], [left, y], [right, y], [right, y - 5]].forEach(corner => pen.lineTo(...corner));
    stroke("paper", 1, 4);
    stroke("ink", 1, 1.5);
    Object.assign(pen, { font: "12px system-ui, sans-serif", lineWidth: 3, strokeStyle: colour("paper"), fillStyle: colour("ink") });
    const x = (left + right - pen.measureText(text).width) / 2;
    pen.strokeText(text, x, y - 5);
    pen.fillText(text, x, y - 5);
    canvas.dataset.scale = text;
  }

  function reaches(vertices, scale, alpha) {
    Object.assign(pen, { fillStyle: colour("set"), strokeStyle: colour("set"), lineWidth: 1 });
    for (const v of vertices) {
      circle(v, scene.radius * scale, scene.stretch.length ? scene.stretch[v] : 1);
      pen.globalAlpha = alpha / 6;
      pen.fill();
      pen.globalAlpha = alpha;
      pen.stroke();
    }
    pen.globalAlpha = 1;
  }

  // Each where it fits: inside the canvas, and clear of the labels before it.
  function labels(vertices) {
    const taken = [];
    Object.assign(pen, { font: "12px system-ui, sans-serif", lineWidth: 3, lineJoin: "round", strokeStyle: colour("paper"), fillStyle: colour("ink") });
    for (const v of vertices) {
      const room = Math.min(pen.measureText(scene.names[v]).width, width - 8);
      const x = Math.max(4, Math.min(width - 4 - room, px[v] - room / 2));
      const y = [py[v] - sizeOf(v) - 4, py[v] + sizeOf(v) + 12].find(y => y > 12 && y < height - 2
        && taken.every(box => x > box.right + 6 || x + room < box.x - 6 || Math.abs(y - box.y) > LABEL_HEIGHT));
      if (y !== undefined) {
        taken.push({ x, y, right: x + room });
        pen.strokeText(scene.names[v], x, y, room);
        pen.fillText(scene.names[v], x, y, room);
      }
    }
  }

  return {
    /** Everything, under a d3 zoom transform. */
    scene(view) {
      ({ clientWidth: width, clientHeight: height } = canvas);
      for (let v = 0; v < n; v++) {
        px[v] = view.applyX(scene.x[v]);
        py[v] = view.applyY(scene.y[v]);
      }
      const seen = all.filter(v => near(v, 10));
      const spacing = Math.sqrt(width * height / Math.max(1, seen.length));
      dot = Math.max(0.45, Math.min(4, spacing / 11));
      pen.clearRect(0, 0, width, height);
      if (scene.radius) reaches(scene.chosen.filter(v => near(v, 3 * scene.radius * view.k)), view.k, 0.4);
      const thickness = spacing > 80 ? 1.5 : 1;
      lines(scene.edges, "soft", Math.min(0.8, 0.12 + spacing / 200), thickness);
      lines(scene.serving, "set", Math.min(0.95, 0.5 + spacing / 250), thickness);
      lines(scene.backbone, "set", 1, Math.max(1, dot));
      const picked = seen.filter(v => chosen.has(v)), others = seen.filter(v => !chosen.has(v));
      dots(others.filter(v => !sites.has(v)));
      dots(others.filter(v => sites.has(v)));
      labels([...(spacing > 25 && picked.length < MOST_LABELLED ? picked : []), ...(spacing > 55 ? others : [])]);
      dots(picked);
      if (scene.unit) scaleBar(scene.unit / view.k);
    },

    /** One vertex and those that cover it or that it covers, over the scene as last painted. */
    focus(v, coverers, covered, view) {
      if (scene.radius) reaches(chosen.has(v) ? [v] : coverers, view.k, 0.9);
      lines([...coverers.flatMap(u => [u, v]), ...covered.flatMap(w => [v, w])], "ink", 0.8, 1.5);
      for (const u of [v, ...coverers]) {
        circle(u, sizeOf(u) + 3);
        stroke("ink", 1, u === v ? 2 : 1);
      }
      labels([v, ...coverers.filter(u => u !== v && near(u, 0))]);
    },
  };
}
