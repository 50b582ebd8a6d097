import { append, part } from "./controls.js";

/** A timetable with more rows than this starts with its stations only. */
const LONG_TIMETABLE = 100;

/**
 * The timetable and constraints of the chosen schedule, which the page holds ready, and their filters.
 * @type {(view: View) => () => void}
 */
export function tables(view) {
  const holder = part("#tables");
  const sheets = [
    [...holder.children],
    ...[...document.querySelectorAll("template")].map((t) => [...t.content.children]),
  ];
  holder.classList.toggle("stations-only", holder.querySelectorAll("#timetable tr").length > LONG_TIMETABLE);
  let piece = -1;

  /** @type {(section: string, name: string, filter: string, wanted: boolean) => void} */
  function addFilter(section, name, filter, wanted) {
    const heading = holder.querySelector(`${section} .heading`);
    heading?.querySelector("label")?.remove();
    if (heading && (wanted || holder.classList.contains(filter))) {
      const label = append(heading, "label");
      const box = append(label, "input", { type: "checkbox", checked: holder.classList.contains(filter) });
      label.append(name);
      box.addEventListener("change", () => holder.classList.toggle(filter, box.checked));
    }
  }

  return () => {
    if (piece !== view.piece) {
      piece = view.piece;
      const sheet = sheets[piece] ?? sheets[0];
      if (holder.firstElementChild !== sheet[0]) {
        holder.replaceChildren(...sheet);
      }
      addFilter("#timetable", "Stations only", "stations-only", holder.querySelector(".minor") !== null);
      const badge = holder.querySelector(".badge");
      addFilter(
        "#constraints",
        badge?.matches(".no") ? "Only those in conflict" : "Only tight ones",
        "badged-only",
        badge !== null,
      );
    }
  };
}
