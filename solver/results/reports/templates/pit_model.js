// Turns the pit that pit_model.py describes. It needs no WebGL, which remote desktops often lack.
(() => {
  "use strict";
  const figure = document.getElementById("pit-model");
  const data = JSON.parse(document.getElementById("pit-data").textContent);
  const [canvas, slider, caption, play, north] = ["canvas", "input", "output", "button", ".north g"]
    .map((part) => figure.querySelector(part));
  const [stepBy, colourBy] = figure.querySelectorAll("select");
  const context = canvas.getContext("2d");
  if (!context) return;

  function unpacked([size, text]) {
    const bytes = Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
    return new { 1: Uint8Array, 2: Uint16Array, 4: Uint32Array }[size](bytes.buffer);
  }
  const [across, rows] = data.shape, [dx, dy, dz] = data.cell;
  const ground = unpacked(data.ground), floor = unpacked(data.floor);
  const layerIn = { period: unpacked(data.period), phase: unpacked(data.phase) };
  const first = new Uint32Array(ground.length + 1);  // each column's first layer
  unpacked(data.layers).forEach((count, column) => { first[column + 1] = first[column] + count; });
  const tallest = ground.reduce((most, height) => Math.max(most, height), 1);
  const heights = new Uint32Array(ground.length), next = new Uint32Array(ground.length);
  const view = { turn: data.view.turn, tilt: data.view.tilt, zoom: 1, right: 0, up: 0 };
  let image = null, due = false, timer = 0;

  // Takes off the layers up to the slider's step. `next` is each column's first that stays.
  function dig() {
    const steps = layerIn[stepBy.value], step = Number(slider.value);
    for (let column = 0; column < ground.length; column++) {
      let layer = first[column];
      while (layer < first[column + 1] && steps[layer] <= step) layer++;
      next[column] = layer;
      heights[column] = layer > first[column] ? floor[layer - 1] : ground[column];
    }
    caption.textContent = data.steps[stepBy.value][step];
    slider.setAttribute("aria-valuetext", caption.textContent);
    redraw();
  }

  // Each column of pixels follows a line over the ground, away from the eye and cell by cell.
  // A wall or a floor is painted only as far as it rises above all that is nearer.
  function draw() {
    due = false;
    const width = Math.min(2 * canvas.clientWidth, 1800), height = Math.round(width * 0.62);
    if (!width) return;
    if (!image || image.width !== width) {
      Object.assign(canvas, { width, height });
      image = context.createImageData(width, height);
    }
    const pixels = new Uint32Array(image.data.buffer).fill(0xffffffff);
    const [onFloor, onCrest, ...onWall] = data.view.light.map((light) => data.colours[colourBy.value].map(
      ([red, green, blue]) => (255 << 24) | (blue * light << 16) | (green * light << 8) | red * light));
    const shade = layerIn[colourBy.value];
    const onTop = (column) => next[column] > first[column] ? shade[next[column] - 1] : 0;
    const cos = Math.cos(view.turn) || 1e-12, sin = Math.sin(view.turn) || 1e-12;
    const diagonal = Math.hypot(across * dx, rows * dy);
    const extent = diagonal * Math.sin(view.tilt) + tallest * dz * Math.cos(view.tilt);
    const scale = view.zoom * Math.min(width / diagonal, 1.1 * height / extent);
    const recede = scale * Math.sin(view.tilt), rise = scale * dz * Math.cos(view.tilt);
    const middle = height * 0.47 - rise * tallest / 2 + view.up * width;
    const stepI = Math.sign(sin), stepJ = Math.sign(cos);
    const spanI = dx / Math.abs(sin), spanJ = dy / Math.abs(cos);

    for (let x = 0; x < width; x++) {
      const right = (x + 0.5 - width * (0.5 + view.right)) / scale;
      const east = right * cos + across * dx / 2, ahead = rows * dy / 2 - right * sin;
      // How far away the line next crosses a side of a cell, starting from the model's near sides.
      let toI = ((stepI > 0 ? 0 : across * dx) - east) / sin;
      let toJ = ((stepJ > 0 ? 0 : rows * dy) - ahead) / cos;
      let i = stepI > 0 ? -1 : across, j = stepJ > 0 ? -1 : rows, before = -1, painted = 0;
      const paint = (from, to, colour) => {
        const top = Math.min(Math.round(to), height);
        for (let y = Math.max(Math.round(from), painted); y < top; y++) {
          pixels[(height - 1 - y) * width + x] = colour;
        }
        painted = Math.max(painted, top);
      };
      while (painted < height) {
        const side = toI < toJ ? 0 : 1, base = middle + Math.min(toI, toJ) * recede;
        if (side) { j += stepJ; toJ += spanJ; } else { i += stepI; toI += spanI; }
        if ((stepI > 0 ? i >= across : i < 0) || (stepJ > 0 ? j >= rows : j < 0)) break;
        if (i < 0 || i >= across || j < 0 || j >= rows) continue;
        const here = j * across + i, top = heights[here];
        let level = before < 0 ? 0 : heights[before];
        // A wall takes the colour of the layer that lay against it, and a floor of the one on it.
        for (let layer = before < 0 ? -1 : next[before] - 1; level < top; layer--) {
          const dug = before >= 0 && layer >= first[before];
          const roof = !dug ? top : Math.min(top, layer > first[before] ? floor[layer - 1] : ground[before]);
          paint(base + level * rise, base + roof * rise, onWall[side][dug ? shade[layer] : 0]);
          level = roof;
        }
        if (top < level && Math.round(base + level * rise) === painted) {
          const crest = painted;
          painted -= 2;
          paint(Math.max(painted, 0), crest, onCrest[onTop(before)]);
        }
        if (top) paint(base + top * rise, middle + Math.min(toI, toJ) * recede + top * rise, onFloor[onTop(here)]);
        before = here;
      }
    }
    context.putImageData(image, 0, 0);
    north.setAttribute("transform", `rotate(${(data.view.north - view.turn) * 180 / Math.PI})`);
  }

  function redraw() {
    if (!due) requestAnimationFrame(draw);
    due = true;
  }

  function move(turn, tilt, zoom) {
    view.turn += turn;
    view.tilt = Math.min(Math.max(view.tilt + tilt, 0.05), 1.4);
    const closer = Math.min(Math.max(view.zoom * zoom, 0.6), 8) / view.zoom;
    for (const name of ["zoom", "right", "up"]) view[name] *= closer;
    redraw();
  }

  function setPlaying(playing) {
    clearInterval(timer);
    play.setAttribute("aria-pressed", playing);
    timer = playing && setInterval(() => {
      slider.stepUp();
      dig();
      if (slider.value === slider.max) setPlaying(false);
    }, 700);
  }

  function chooseSteps(step) {
    slider.max = data.steps[stepBy.value].length - 1;
    slider.value = step;
    dig();
  }

  function chooseColours() {
    for (const keys of figure.querySelectorAll("[data-keys]")) {
      keys.hidden = keys.dataset.keys !== colourBy.value;
    }
    redraw();
  }

  let pointer = null;
  canvas.onpointerdown = (event) => { pointer = event; canvas.setPointerCapture(event.pointerId); };
  canvas.onpointerup = canvas.onpointercancel = () => { pointer = null; };
  canvas.onpointermove = (event) => {
    if (!pointer) return;
    const right = (event.clientX - pointer.clientX) / canvas.clientWidth;
    const down = (event.clientY - pointer.clientY) / canvas.clientWidth;
    pointer = event;
    if (!event.shiftKey) return move(6 * right, 4 * down, 1);
    view.right += right;
    view.up -= down;
    redraw();
  };
  canvas.onwheel = (event) => {
    if (document.activeElement !== canvas) return;  // until it is clicked, the page scrolls
    event.preventDefault();
    move(0, 0, event.deltaY < 0 ? 1.15 : 1 / 1.15);
  };
  canvas.onkeydown = (event) => {
    const change = {
      ArrowLeft: [-0.1, 0, 1], ArrowRight: [0.1, 0, 1], ArrowUp: [0, -0.08, 1],
      ArrowDown: [0, 0.08, 1], "+": [0, 0, 1.15], "-": [0, 0, 1 / 1.15],
    }[event.key];
    if (!change || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(...change);
  };
  play.onclick = () => {
    if (!timer && slider.value === slider.max) slider.value = 0;
    setPlaying(!timer);
    dig();
  };
  slider.oninput = () => { setPlaying(false); dig(); };
  stepBy.onchange = () => { setPlaying(false); chooseSteps(1); };
  colourBy.onchange = chooseColours;
  addEventListener("resize", redraw);
  figure.parentElement.classList.add("turning");
  chooseColours();
  chooseSteps(data.opens_at);
})();
