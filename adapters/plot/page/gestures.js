// Mouse, touch and keyboard on the picture.

// `on` has change(), hover(x, y), click(x, y) and fit(). A plain drag turns a model in space.
function followGestures(camera, turns, on) {
  const { canvas } = camera;
  const pointers = new Map();
  let dragged = 0;
  const span = ([a, b]) => Math.hypot(a[0] - b[0], a[1] - b[1]);

  canvas.addEventListener("pointerdown", (event) => {
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, [event.offsetX, event.offsetY]);
    dragged = 0;
  });
  canvas.addEventListener("pointermove", (event) => {
    const now = [event.offsetX, event.offsetY];
    const before = pointers.get(event.pointerId);
    if (!before) return on.hover(...now);
    const [dx, dy] = [now[0] - before[0], now[1] - before[1]];
    const spanBefore = pointers.size === 2 && span([...pointers.values()]);
    pointers.set(event.pointerId, now);
    dragged += Math.hypot(dx, dy);
    if (spanBefore) {
      camera.pan(dx / 2, dy / 2);
      camera.zoom(span([...pointers.values()]) / spanBefore, ...now);
    } else if (turns && event.buttons === 1 && !event.shiftKey) {
      camera.turn(dx, dy);
    } else {
      camera.pan(dx, dy);
    }
    return on.change();
  });
  canvas.addEventListener("pointerup", (event) => {
    pointers.delete(event.pointerId);
    if (dragged < 4 && event.button === 0) on.click(event.offsetX, event.offsetY);
  });
  canvas.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));
  canvas.addEventListener("pointerleave", () => on.hover(-Infinity, -Infinity));
  canvas.addEventListener("contextmenu", (event) => event.preventDefault());
  canvas.addEventListener("dblclick", on.fit);
  canvas.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    camera.zoom(Math.exp(-pixels / 500), event.offsetX, event.offsetY);
    on.change();
  }, { passive: false });

  canvas.addEventListener("keydown", (event) => {
    const move = (dx, dy) => () => camera[turns && !event.shiftKey ? "turn" : "pan"](dx, dy);
    const action = {
      ArrowLeft: move(-30, 0), ArrowRight: move(30, 0), ArrowUp: move(0, -30), ArrowDown: move(0, 30),
      "+": () => camera.zoom(1.25), "-": () => camera.zoom(0.8), f: on.fit,
    }[event.key];
    if (!action || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    action();
    on.change();
  });
}
