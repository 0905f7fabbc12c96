#pragma once

/// The style sheet and the script of the exported web page.
namespace slotwise {

/// On a phone the same table becomes a list of days, put in order by each cell's `order`.
inline constexpr const char* webPageStyle = R"(
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
[hidden] { display: none !important }
body { font: 15px/1.3 system-ui, sans-serif; color: #1c2430; background: #fff; max-width: 110em; margin: 1.2em auto;
       padding: 0 1em; overflow-wrap: break-word }
header { margin-bottom: .7em }
h1 { margin: 0; font-size: clamp(1.4em, 4vw, 2em) }
h2 { margin: 1.2em 0 .4em }
header p, footer { color: #556070; margin: .2em 0 1em }
input { font: inherit; font-size: 17px; width: 100%; max-width: 26em; padding: .55em .7em; border: 1px solid #7d8896;
        border-radius: 6px }
nav { display: flex; flex-wrap: wrap; gap: .35em; max-height: 8.4em; overflow-y: auto; margin: .7em 0 }
nav a { padding: .4em .7em; max-width: 100%; border-radius: 1em; background: #eef1f5; color: #0b5cad;
        text-decoration: none }
.many section { content-visibility: auto; contain-intrinsic-size: auto 45em }
.grid { overflow: auto; margin-bottom: 1em }
table { border-collapse: separate; border-spacing: 0; width: 100%; table-layout: fixed; min-width: var(--width) }
col:first-child { width: 8.2em }
th, td { border: solid #c3cbd5; border-width: 0; border-inline-end-width: 1px; border-bottom-width: 1px;
         padding: .35em .3em; text-align: center }
th { background: #eef1f5; font-weight: 600 }
tbody th, .corner { position: sticky; inset-inline-start: 0; background: #eef1f5; border-inline-start-width: 1px }
thead tr:first-child > * { border-top-width: 1px }
td { height: 3.2em }
td.break { height: auto; background: #dfe3e8; color: #556070; font-size: .85em }
td > * { display: block }
td span { font-size: .9em }
td b { color: #0a2f66 }
td small { color: #333c48 }
td time { display: none }
td.found { outline: 3px solid #1c2430; outline-offset: -3px }
.dense { font-size: 13px }
.dense td { height: 2.4em; padding: .15em }
.overview { max-height: 85vh }
.overview .dense { font-size: 12px }
.overview col:first-child { width: 9em }
.overview th[colspan] { text-align: start }
.overview th span { display: inline-block; position: sticky; inset-inline-start: 10.5em; padding: 0 .5em }
.overview thead { position: sticky; top: 0; z-index: 1 }
section footer { display: none }
@media screen and (max-width: 720px) {
  .week table { display: flex; flex-direction: column; min-width: 0; font-size: 15px }
  .week :is(thead, tbody, tr) { display: contents }
  .week :is(colgroup, th, td) { display: none }
  .week th.day { display: block; position: static; border: 0; background: none; text-align: start;
                 font-size: 1.1em; padding: .7em 0 .25em }
  .week td.card { display: block; height: auto; border: 0; border-radius: 6px; margin-bottom: .3em;
                  padding: .5em .7em; text-align: start }
  .week td > * { text-align: -webkit-match-parent; text-align: match-parent }
  .week td time { display: block; float: inline-end; margin-inline-start: .7em }
}
@media print {
  header, nav, #search, body > footer { display: none }
  body { margin: 0; padding: 0; max-width: none; font-size: 9.5px }
  h2 { margin-top: 0 }
  .many section { content-visibility: visible }
  section + section, .grid + .grid { break-before: page }
  section footer { display: block }
  .grid { overflow: visible; max-height: none }
  .grid .dense { font-size: 7px }
  table { min-width: 0 }
  tr { break-inside: avoid }
}
)";

/// Finds weeks by their headings, or else by their cards. It only reads text and hides elements, so no name
/// and nothing that is typed can become markup.
inline constexpr const char* webPageSearch = R"(
const plain = text => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().trim();
const box = document.getElementById("search");
const weeks = [...document.querySelectorAll("nav a")].map(link => (
  {link, name: plain(link.textContent), section: document.getElementById(link.hash.slice(1))}));
function search() {
  const query = plain(box.value);
  const matches = text => query.split(/\s+/).every(word => text.includes(word));
  for (const card of document.querySelectorAll(".found")) card.classList.remove("found");
  let found = weeks.filter(week => matches(week.name));
  const exact = found.filter(week => week.name === query);
  if (!found.length)
    found = weeks.filter(week => {
      const cards = [...week.section.querySelectorAll(".card")].filter(
        card => matches(plain([...card.children].map(line => line.textContent).join(" "))));
      for (const card of cards) card.classList.add("found");
      return cards.length;
    });
  const listed = new Set(found), shown = new Set(exact.length ? exact : found);
  for (const week of weeks) {
    week.link.hidden = !listed.has(week);
    week.section.hidden = !shown.has(week);
  }
  for (const other of document.querySelectorAll("section.other")) other.hidden = query !== "";
  document.getElementById("nothing").hidden = found.length > 0 || query === "";
}
function follow() {
  const week = weeks.find(week => week.link.hash === location.hash);
  box.value = week ? week.link.textContent : "";
  search();
  if (week) week.section.scrollIntoView();
}
box.hidden = false;
box.addEventListener("input", search);
addEventListener("hashchange", follow);
document.querySelector("nav").addEventListener("click", event => event.target.hash === location.hash && follow());
if (location.hash) follow();
)";

} // namespace slotwise
