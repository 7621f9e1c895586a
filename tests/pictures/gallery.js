// The reference pictures, and how each is drawn. The wasm core draws them, since its floats and its trigonometry are
// the same on every machine, as the system's are not. No font is measured.

import { readFileSync, readdirSync } from "node:fs";
import { catalogueOf } from "../../scripts/languages.js";
import { LATEST, importCore } from "../../scripts/wasm.js";

export const FOLDER = "tests/pictures/reference";

const LAPTOP = [800, 520];
const PHONE = [360, 320];
const CARD = [560, 380];
const PHONE_CARD = [340, 240];
const COLUMN = 700;
/** The frame in which the 11-gon's marked ruler slides. */
const RULER_OF_ELEVEN = 44;

const core = await importCore(LATEST);
const english = new core.Wording();
const russian = new core.Wording(JSON.stringify(catalogueOf(readFileSync("locales/ru.po", "utf8"))));
const unwatched = () => {};

function compiled(n, method = "tower") {
  const { possible } = core.readSides(String(n), method);
  return new core.Polygon(n, possible ? core.makeFilm(unwatched, n, method, "") : undefined);
}

function authored(example) {
  const { n, film } = core.proveSource(unwatched, readFileSync(`examples/${example}.txt`, "utf8"));
  return new core.Polygon(n, film);
}

function picture(stage, { frame = stage.frameCount() - 1, progress = 1, size = LAPTOP, wording = english } = {}) {
  return core.toSvg(stage, ...size, frame, progress, [], wording);
}

const film = (polygon, options) => picture(polygon.stage(), options);
const card = (polygon, frame, number, options) =>
  picture(new core.Cards(polygon).open(frame, number).stage(), { size: CARD, ...options });
const roots = (n, options) => picture(core.rootsStage(n, ""), options);

function lattice(n, modulus, chapter = 0) {
  const polygon = compiled(n);
  const stage = new core.Subfields(polygon, "", modulus, english).diagram(polygon, chapter);
  return picture(stage, { size: stage.naturalSize(COLUMN) });
}

function practice(n, work) {
  const drawing = new core.Drawing(compiled(n), 0, Infinity);
  drawing.resume(work);
  return picture(drawing.stage());
}

export const GALLERY = {
  "tower-5-givens": () => film(compiled(5), { frame: 0 }),
  "tower-5-straightedge-moving": () => film(compiled(5), { frame: 1, progress: 0.6 }),
  "tower-5-compass-moving": () => film(compiled(5), { frame: 2, progress: 0.6 }),
  "tower-5-carlyle-circle": () => film(compiled(5), { frame: 5 }),
  "tower-5-end": () => film(compiled(5)),
  "tower-15-arcs": () => film(compiled(15), { frame: 8 }),
  "tower-17-first-quadratic": () => film(compiled(17), { frame: 8 }),
  "tower-17-bisector-moving": () => film(compiled(17), { frame: 15, progress: 0.4 }),
  "tower-17-side-moving": () => film(compiled(17), { frame: 24, progress: 0.7 }),
  "tower-17-end": () => film(compiled(17)),
  "tower-17-phone": () => film(compiled(17), { frame: 11, size: PHONE }),
  "tower-17-phone-end": () => film(compiled(17), { size: PHONE }),
  "tower-257-close-up": () => film(compiled(257), { frame: 103 }),
  "tower-257-phone-russian": () => film(compiled(257), { frame: 103, size: PHONE, wording: russian }),
  "tower-65537-middle": () => film(compiled(65537), { frame: 7000 }),
  "tower-65537-end": () => film(compiled(65537)),
  "classical-5": () => film(compiled(5, "classical"), { frame: 7 }),
  "classical-15-moving": () => film(compiled(15, "classical"), { frame: 9, progress: 0.6 }),
  "classical-17": () => film(compiled(17, "classical"), { frame: 20 }),
  "chain-15": () => film(compiled(15, "chain"), { frame: 10 }),
  "chain-17-moving": () => film(compiled(17, "chain"), { frame: 12, progress: 0.6 }),
  "neusis-7-ruler-sliding": () => film(compiled(7, "neusis"), { frame: 6, progress: 0.5 }),
  "neusis-9-ruler": () => film(compiled(9, "neusis"), { frame: 3 }),
  "neusis-11-ruler-sliding": () => film(compiled(11, "neusis"), { frame: RULER_OF_ELEVEN, progress: 0.5 }),
  "neusis-11-ruler": () => film(compiled(11, "neusis"), { frame: RULER_OF_ELEVEN }),
  "neusis-11-ruler-phone": () => film(compiled(11, "neusis"), { frame: RULER_OF_ELEVEN, size: PHONE }),
  "neusis-11-end": () => film(compiled(11, "neusis")),
  "unconstructed-7": () => film(compiled(7)),
  "script-richmond": () => film(authored("richmond"), { frame: 14 }),
  "script-pentagon-on-a-side-end": () => film(authored("pentagon-on-a-side")),
  "script-durer-approximate-end": () => film(authored("durer-heptagon")),
  "script-bion-approximate-end-phone": () => film(authored("bion"), { size: PHONE }),
  "practice-5": () => practice(5, "n = 5\nA = Intersect(Circle(P0, O), unit, upper)\nLine(O, P0)"),
  "card-5-outline": () => card(compiled(5), 0, 1),
  "card-5-arrows": () => card(compiled(5), 0, 4),
  "card-5-arrows-arriving": () => card(compiled(5), 0, 4, { progress: 0.5 }),
  "card-5-product": () => card(compiled(5), 0, 7),
  "card-5-grid": () => card(compiled(5), 0, 11),
  "card-5-circle": () => card(compiled(5), 0, 14),
  "card-5-phone": () => card(compiled(5), 0, 5, { size: PHONE_CARD }),
  "card-7-cubic": () => card(compiled(7), 0, 7),
  "card-7-floors": () => card(compiled(7), 0, 13),
  "card-7-ruler": () => card(compiled(7), 0, 20),
  "card-17-halving": () => card(compiled(17), 0, 3),
  "card-17-dealing": () => card(compiled(17), 0, 5),
  "card-17-product": () => card(compiled(17), 0, 7),
  "card-17-tree": () => card(compiled(17), 37, 1),
  "card-11-fifths": () => card(compiled(11, "neusis"), 0, 6),
  "lattice-15": () => lattice(15, "n", 2),
  "lattice-17-modulo-34": () => lattice(17, "2n"),
  "lattice-7": () => lattice(7, "n"),
  "roots-17-end": () => roots(17),
  "roots-15-moving": () => roots(15, { frame: 2, progress: 0.5 }),
  "roots-15-phone": () => roots(15, { size: PHONE }),
};

/** Each picture that differs from its reference. `before` or `after` is missing for one that is new or is gone. */
export function changes(gallery = GALLERY) {
  const kept = readdirSync(FOLDER).map((file) => file.replace(/\.svg$/, ""));
  const compare = (name) => ({
    name,
    before: kept.includes(name) ? readFileSync(`${FOLDER}/${name}.svg`, "utf8") : undefined,
    after: gallery[name]?.(),
  });
  return [...new Set([...Object.keys(gallery), ...kept])].map(compare).filter(({ before, after }) => before !== after);
}
