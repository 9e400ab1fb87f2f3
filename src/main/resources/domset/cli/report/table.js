// Sorts the table of the chosen by the column whose heading is pressed.
(() => {
  const table = document.getElementById("chosen");
  if (!table) return;
  const names = new Intl.Collator(undefined, { numeric: true });
  const headings = [...table.tHead.rows[0].cells];
  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const numeric = heading.classList.contains("number");
    const order = heading.getAttribute("aria-sort");
    const sign = (order ? order === "ascending" : numeric) ? -1 : 1;
    headings.forEach(other => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    const text = row => row.cells[column].textContent;
    const compare = (a, b) => sign * (numeric ? text(a) - text(b) : names.compare(text(a), text(b)));
    table.tBodies[0].append(...[...table.tBodies[0].rows].sort(compare));
  }));
})();
