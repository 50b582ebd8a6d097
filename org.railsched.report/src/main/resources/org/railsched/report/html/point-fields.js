import { axisTitle } from "./axes.js";
import { typedValue, valueNumeral } from "./axis-values.js";
import { append } from "./controls.js";

/**
 * A field for the value of each unknown, and a line that tells whether those values have a schedule.
 * @type {(figure: Figure, region: RegionData, view: View, pointer: Pointing) => () => void}
 */
export function pointFields(figure, { axes }, view, pointer) {
  const row = Object.assign(document.createElement("div"), { className: "controls values" });
  figure.controls.after(row);
  const fields = axes.map((axis, i) => {
    const label = append(row, "label");
    const name = axisTitle(axis.name, axis.scale);
    append(label, "span", { textContent: name });
    const field = append(label, "input", { type: "text", ariaLabel: `Value of ${name}`, spellcheck: false });
    field.addEventListener("change", () => {
      const value = typedValue(field.value, axis);
      if (typeof value === "string") {
        field.setCustomValidity(value);
        verdict.textContent = value;
      } else {
        pointer.move(i, value);
      }
    });
    return field;
  });
  const verdict = append(row, "span", { className: "verdict", role: "status" });
  return () => {
    const values = pointer.values();
    fields.forEach((field, i) => {
      field.value = valueNumeral(values[i], axes[i]);
      field.setCustomValidity("");
    });
    verdict.textContent = view.point ? `${view.point.name}: ${view.point.verdict}` : "";
  };
}
