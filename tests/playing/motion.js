// Checks of the player against a clock of their own, to be run in the page of `krkalc play`.
/* exported check */

const NO_MAP = { whole: 0, width: 0, height: 0, looks: [], removed: [], objects: [] };
const DISPLAY_MILLISECONDS = 16;

function frame(time, stage, map = {}) {
  const nothing = { whole: 0, settings: {}, removed: [], figures: [], sounds: [] };
  return { time, map: { ...NO_MAP, ...map }, stage: { ...nothing, ...stage } };
}

function begin(scene, settings = {}) {
  const figures = [{ id: 1, kind: "rectangle", x: 0, width: 5, height: 5 }];
  scene.apply(frame(0, { whole: 1, settings, figures }), 1, 0);
  return scene.figures.get(1).pose.shown;
}

/** The speeds at which a figure is seen to move, when the game moves it at a speed of 1. */
function speedsSeen(scene, turn, speed, lateness) {
  const pose = begin(scene);
  const arrivalOf = (count) => (count * turn) / speed + lateness[count % lateness.length];
  const speeds = [];
  for (let now = 0, count = 1; count < 60; now += DISPLAY_MILLISECONDS) {
    const before = pose[0];
    for (; arrivalOf(count) <= now; count++) {
      const figures = [{ id: 1, x: (count * turn) / speed }];
      scene.apply(frame(count * turn, { figures }), speed, arrivalOf(count));
    }
    scene.advance(now);
    if (count > 20) speeds.push((pose[0] - before) / DISPLAY_MILLISECONDS);
  }
  return speeds;
}

const CHECKS = {
  "movement is even, though frames are not"({ Scene }) {
    const runs = [
      [33, 1, [0]],
      [33, 1, [0, 14, 2, 9, 0, 15, 4]],
      [17, 1, [0, 6, 1, 8]],
      [500, 1, [0, 20]],
      [33, 0.25, [0, 10]],
    ];
    return runs.every((run) => speedsSeen(new Scene(), ...run).every((v) => v > 0.8 && v < 1.2));
  },

  "a jump is not smoothed, and a turn goes the short way"({ Scene }) {
    const scene = new Scene();
    const pose = begin(scene);
    scene.apply(frame(100, { figures: [{ id: 1, x: 50, rotation: 3, jumps: 1 }] }), 1, 1000);
    scene.advance(1001);
    const hasJumped = pose[0] === 50;
    scene.apply(frame(200, { figures: [{ id: 1, rotation: -3 }] }), 1, 2000);
    scene.advance(2050);
    return hasJumped && Math.abs(pose[3] - Math.PI) < 0.01;
  },

  "an object of the map slides"({ Scene }) {
    const scene = new Scene();
    begin(scene, { cellSize: 10, slideMilliseconds: 200 });
    const looks = [{ type: "Crate", image: "" }];
    scene.apply(frame(33, {}, { looks, objects: [7, 0, 0, 0, 0] }), 1, 1000);
    scene.apply(frame(66, {}, { objects: [7, 1, 0, 0, 0] }), 1, 2000);
    scene.advance(2100);
    return scene.map.objects.get(7).figure.pose.shown[0] === 5;
  },

  "a move that takes no time is done, even for a drawing that is dated before it"({ Scene }) {
    const scene = new Scene();
    begin(scene, { cellSize: 10 });
    const looks = [{ type: "Crate", image: "" }];
    scene.apply(frame(33, {}, { looks, objects: [7, 0, 0, 0, 0] }), 1, 1000);
    scene.apply(frame(66, {}, { objects: [7, 1, 0, 0, 0] }), 1, 2000);
    scene.advance(1999);
    return scene.map.objects.get(7).figure.pose.shown[0] === 10;
  },

  "an animation loops by the world's time"({ Scene }) {
    const scene = new Scene();
    const animation = { pictures: ["a", "b"], times: [100, 50], loops: 1 };
    const figures = [{ id: 1, kind: "sprite", animation, animationStart: 1000 }];
    const pictures = [1099, 1100, 1150].map((time) => {
      scene.apply(frame(time, { whole: 1, figures }), 1, 0);
      scene.advance(0);
      return scene.figures.get(1).pictureName;
    });
    return pictures.join() === "a,b,a";
  },

  "only what changes is drawn"({ Scene, Renderer }) {
    const scene = new Scene();
    const renderer = new Renderer(document.createElement("div"), scene, undefined);
    const painted = [];
    renderer.room = { width: 100 / devicePixelRatio, height: 100 / devicePixelRatio };
    renderer.painter.paint = (context, { area }) => painted.push(area.rectangle.join(" "));
    begin(scene, { width: 100, height: 100 });
    renderer.draw(0);
    [[], [{ id: 1, x: 10 }], []].forEach((figures, index) => {
      scene.apply(frame((index + 1) * 33, { figures }), 1, index * 1000);
      renderer.draw(index * 1000 + 500);
    });
    return painted.join() === "0 0 100 100,0 0 15 5" && !renderer.draw(9000);
  },

  "a cache is bounded, and keeps what is in use"({ Cache }) {
    const cache = new Cache(100_000);
    const kept = cache.get("kept", 2000, () => "first");
    for (let i = 0; i < 1000; i++) {
      cache.get("kept", 2000, () => "again");
      cache.get(String(i), 2000, () => "passing");
      cache.trim();
    }
    return kept.value === "first" && cache.entries.size <= 50;
  },
};

/** Gives the names of the checks that fail. */
async function check() {
  const paths = ["scene/scene", "draw/renderer", "draw/cache"];
  const modules = await Promise.all(paths.map((path) => import(`./player/${path}.js`)));
  const classes = Object.assign({}, ...modules);
  return Object.keys(CHECKS).filter((name) => !CHECKS[name](classes));
}
