'use strict';
// Users' text reaches the page only as text nodes.
const FIRST_FINDINGS = 10;
const FIRST_ROWS = 100;
const MORE = 200;
const OPEN_GROUPS = 20;
const OPEN_TREE_ROWS = 150;

const byId = id => document.getElementById(id);
const files = Array.from(document.querySelectorAll('script[type="application/json"]'), data => JSON.parse(data.textContent));

function element(name, className, ...content) {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...content);
  return made;
}

/** Draws the first items, and more each time that a button is pressed. */
function paged(items, first, draw) {
  const list = element('div', '');
  const button = element('button', '');
  let shown = 0;
  const show = count => {
    button.remove();
    list.append(...items.slice(shown, shown + count).map((item, index) => draw(item, shown + index)));
    shown += count;
    const left = items.length - shown;
    if (left > 0) {
      button.textContent = left > MORE ? `Show ${MORE} more of ${left}` : `Show ${left} more`;
      list.append(button);
    }
  };
  button.addEventListener('click', () => show(MORE));
  show(first);
  return list;
}

/** A disclosure whose content is drawn when it is first opened. */
function disclosure(className, summary, open, draw) {
  const details = element('details', className, element('summary', '', ...summary));
  details.open = open;
  if (open) details.append(draw());
  else details.addEventListener('toggle', () => details.append(draw()), { once: true });
  return details;
}

function groupFindings() {
  const groups = new Map();
  for (const { file, groups: own } of files) {
    for (const { rule, severity, meaning, findings } of own) {
      const key = `${severity} ${rule}`;
      if (!groups.has(key)) groups.set(key, { rule, severity, meaning, findings: [] });
      const all = groups.get(key).findings;
      for (const [line, column, instance, message, evidence, ...source] of findings) {
        all.push({ file, rule, line, column, instance, message, evidence, source, searched: '' });
      }
    }
  }
  return [...groups.keys()].sort().map(key => groups.get(key));
}

const place = finding => finding.line > 0 ? `${finding.file}:${finding.line}:${finding.column}` : finding.file;

function drawFinding(finding) {
  const [before, marked, after] = finding.source;
  const drawn = element('div', 'finding', element('div', 'place', `${place(finding)} ${finding.instance}`), element('div', 'message', finding.message));
  if (finding.source.length) drawn.append(element('pre', 'source', before, element('mark', '', marked), after));
  if (finding.evidence) drawn.append(element('pre', 'evidence', finding.evidence));
  return drawn;
}

function drawGroup({ rule, severity, meaning, findings }, index) {
  const summary = [
    element('span', `badge ${severity}`, severity),
    element('code', '', rule),
    element('span', 'count', findings.length === 1 ? '1 finding' : `${findings.length} findings`),
    element('span', 'meaning', meaning),
  ];
  return disclosure('group', summary, index < OPEN_GROUPS, () => paged(findings, FIRST_FINDINGS, drawFinding));
}

function matches(finding, words) {
  if (!words.length) return true;
  finding.searched ||= [place(finding), finding.rule, finding.instance, finding.message, finding.evidence, finding.source.join('')].join('\n').toLowerCase();
  return words.every(word => finding.searched.includes(word));
}

function drawFindings(groups) {
  const words = byId('search').value.toLowerCase().split(/\s+/).filter(Boolean);
  const severity = byId('severity').value;
  const file = byId('file').value;
  const kept = groups
    .filter(group => !severity || group.severity === severity)
    .map(group => ({ ...group, findings: group.findings.filter(finding => (!file || finding.file === file) && matches(finding, words)) }))
    .filter(group => group.findings.length);
  const count = some => some.reduce((sum, group) => sum + group.findings.length, 0);
  byId('matches').textContent = `${count(kept)} of ${count(groups)}`;
  const nothing = groups.length ? 'No finding matches.' : files.length ? 'No findings to show.' : 'No file was checked.';
  byId('groups').replaceChildren(kept.length ? paged(kept, FIRST_ROWS, drawGroup) : element('p', '', nothing));
}

/** Opens nodes for as long as the budget of rows lasts. */
function drawNode([label, severity, children], budget) {
  const row = severity ? [label, element('span', `badge ${severity}`, severity)] : [label];
  if (!children.length) return element('div', 'leaf', ...row);
  const open = budget.rows > 0;
  budget.rows -= Math.min(children.length, FIRST_ROWS);
  return disclosure('', row, open, () => paged(children, FIRST_ROWS, child => drawNode(child, budget)));
}

function drawStructure({ structure, noStructure }) {
  if (!structure) return [element('p', '', noStructure)];
  return structure.map(section => drawNode(section, { rows: OPEN_TREE_ROWS }));
}

function start() {
  const groups = groupFindings();
  for (const { file, groups: own } of files) {
    if (own.length) byId('file').append(new Option(file, file));
  }
  byId('file').hidden = files.length < 2;
  byId('filters').hidden = !groups.length;
  byId('filters').addEventListener('input', () => drawFindings(groups));
  drawFindings(groups);
  const drawFile = file => disclosure('', [element('code', '', file.file)], false, () => element('div', '', ...drawStructure(file)));
  byId('trees').append(...(files.length === 1 ? drawStructure(files[0]) : [paged(files, FIRST_ROWS, drawFile)]));
}

start();
