// The choosing of a profile's stations on the map.
import * as L from "./leaflet-src.esm.js";
import { createButton, createElement } from "./dom.js";

export class ProfileChoice {
  #chosen = [];

  constructor(map, figure) {
    this.map = map;
    this.form = figure.querySelector(".map-profile");
    this.line = L.polyline([], { className: "profile-line", interactive: false });
    const button = figure.querySelector("[data-chooses-profile]");
    button.addEventListener("click", () => {
      this.form.hidden = this.isChoosing;
      button.ariaPressed = `${this.isChoosing}`;
      map.closePopup();
      this.#render();
    });
  }

  get isChoosing() {
    return !this.form.hidden;
  }

  /** A second click on the same station adds nothing. */
  add(station, place) {
    if (this.#chosen.at(-1)?.station.id !== station.id) {
      this.#chosen.push({ station, place });
      this.#render();
    }
  }

  #remove(index) {
    this.#chosen.splice(index, 1);
    this.#render();
  }

  #render() {
    this.form.querySelector("ol").replaceChildren(...this.#chosen.map(({ station }, index) => createElement(
      "li",
      {},
      station.name,
      createElement("input", { type: "hidden", name: "station", value: station.name }),
      createButton("×", () => this.#remove(index), { ariaLabel: `Take ${station.name} out` }))));
    this.form.querySelector(":scope > button").disabled = this.#chosen.length < 2;
    this.line.setLatLngs(this.isChoosing ? this.#chosen.map(({ place }) => place) : []).addTo(this.map);
  }
}
