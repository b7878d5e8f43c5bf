export const id = 717;
export const ids = [717];
export const modules = {

/***/ 8717:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SUMMARY_BYTES: () => (/* binding */ SUMMARY_BYTES),
  planState: () => (/* binding */ planState),
  renderReport: () => (/* binding */ renderReport)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/terraform/plan.js
var plan = __webpack_require__(3776);
;// CONCATENATED MODULE: ./build/report/budget.js
/** Pieces of a report that are shown from the first onwards, as far as there is room. */
class Pieces {
    all;
    overhead;
    taken = 0;
    /** `overhead` is what showing any of them costs besides: a fence, or the line that counts the rest. */
    constructor(all, overhead = 0) {
        this.all = all;
        this.overhead = overhead;
    }
    get shown() {
        return this.all.slice(0, this.taken);
    }
    get omitted() {
        return this.all.length - this.taken;
    }
}
const costOfNext = ({ all, taken, overhead }) => Buffer.byteLength(all[taken] ?? '') + 4 + (taken === 0 ? overhead : 0);
/** Hands out a number of bytes. */
class Budget {
    left;
    constructor(left) {
        this.left = left;
    }
    /** Shares at most `most` bytes fairly: each list gets one piece, in order, and then an equal part of the rest. */
    share(lists, most = Infinity) {
        let room = Math.min(this.left, most);
        const give = (pieces, allowance, count = Infinity) => {
            for (let spent = 0, given = 0; pieces.omitted > 0 && given < count; given++) {
                const cost = costOfNext(pieces);
                if ((spent += cost) > allowance)
                    return;
                pieces.taken++;
                room -= cost;
                this.left -= cost;
            }
        };
        for (const pieces of lists)
            if (pieces.taken === 0)
                give(pieces, room, 1);
        // Smallest first, so that what they do not need goes to the larger ones.
        const wanting = lists
            .filter(({ taken, omitted }) => taken > 0 && omitted > 0)
            .map((pieces) => ({ pieces, size: pieces.all.slice(pieces.taken).reduce((sum, piece) => sum + piece.length, 0) }))
            .sort((a, b) => a.size - b.size);
        wanting.forEach(({ pieces }, index) => give(pieces, room / (wanting.length - index)));
        for (const { pieces } of wanting)
            give(pieces, room);
    }
}

// EXTERNAL MODULE: ./build/report/markdown.js
var markdown = __webpack_require__(4902);
// EXTERNAL MODULE: ./build/report/wording.js
var wording = __webpack_require__(2867);
;// CONCATENATED MODULE: ./build/report/alerts.js




function listAlert(kind, headline, lines) {
    const lists = lines.filter((list) => list.length > 0).map((list) => new Pieces(list));
    return {
        lists,
        render() {
            const omitted = lists.reduce((sum, list) => sum + list.omitted, 0);
            return (0,markdown/* alert */.xE)(kind, [
                headline,
                ...lists.flatMap(({ shown }) => shown),
                ...(omitted > 0 ? [`- … and ${omitted} more`] : []),
            ]);
        },
    };
}
function destroyLine(target, change, run) {
    const { action, address, deposed, forcedBy, reason, createsFirst } = change;
    const verb = run.purpose === 'plan'
        ? 'is'
        : target.apply === 'applied'
            ? 'was'
            : target.apply === 'partial'
                ? 'may have been'
                : 'would be';
    const fate = action === 'replace'
        ? `replaced${createsFirst ? ' (the new one first)' : ''}`
        : action === 'delete'
            ? 'destroyed'
            : `given ${(0,markdown/* code */.aY)(action)}`;
    const why = forcedBy
        ? `${(0,markdown/* series */.Ul)(forcedBy, 4, markdown/* code */.aY)} ${forcedBy.length === 1 ? 'changes' : 'change'}`
        : reason && (0,markdown/* prose */.CS)(reason);
    return `- ${(0,markdown/* code */.aY)(target.id)}: ${deposed ? 'a deposed object of ' : ''}${(0,markdown/* code */.aY)(address)} ${verb} ${fate}${why ? `, because ${why}` : ''}`;
}
function driftLines(prefix, { address, kind, attributes }) {
    if (kind === 'deleted')
        return [`- ${prefix}${(0,markdown/* code */.aY)(address)} was deleted`];
    return attributes.map(({ name, was, now, sensitive }) => {
        const values = was === undefined || now === undefined
            ? `changed${sensitive ? ' (sensitive)' : ''}`
            : `was ${(0,markdown/* code */.aY)(was)}, and is now ${(0,markdown/* code */.aY)(now)}`;
        return `- ${prefix}${(0,markdown/* code */.aY)(address)}: ${(0,markdown/* code */.aY)(name)} ${values}`;
    });
}
/** `targets` is in the order to show. */
function alertsOf(result, targets) {
    const alerts = [];
    const add = (kind, number, headline, lines) => {
        if (number > 0)
            alerts.push(listAlert(kind, headline, lines));
    };
    /** A line for each item, or under `details: none` one that only counts them. */
    const perTarget = (items, lines) => targets.map((target) => {
        const found = items(target);
        if (result.details !== 'none')
            return found.flatMap((item) => lines(target, item));
        return found.length > 0 ? [`- ${(0,markdown/* code */.aY)(target.id)}: ${(0,markdown/* count */.U9)(found.length, 'resource')}`] : [];
    });
    const total = (items) => targets.reduce((sum, target) => sum + items(target).length, 0);
    const drifted = ({ drift = [] }) => drift;
    add('WARNING', total(drifted), `**${(0,markdown/* count */.U9)(total(drifted), 'resource')} changed outside Terraform**`, perTarget(drifted, ({ id }, resource) => driftLines(`${(0,markdown/* code */.aY)(id)}: `, resource)));
    const destroyed = (0,wording/* destroyCount */.M5)(targets);
    const done = (0,wording/* destroyCount */.M5)(targets.filter(({ apply }) => apply === 'applied')) === destroyed;
    const fate = result.purpose === 'plan'
        ? 'will be destroyed'
        : done
            ? `${destroyed === 1 ? 'was' : 'were'} destroyed`
            : `${destroyed === 1 ? 'is' : 'are'} planned to be destroyed`;
    add('CAUTION', destroyed, `**${(0,markdown/* count */.U9)(destroyed, 'resource')} ${fate}**`, perTarget(({ changes }) => changes.filter(plan/* destroys */.o8), (target, change) => destroyLine(target, change, result)));
    const removed = result.removedTargets ?? [];
    const advice = 'Nothing destroys or manages them any more. Destroy a target before removing it.';
    add('CAUTION', removed.length, `**${(0,markdown/* count */.U9)(removed.length, 'target is', 'targets are')} removed, but ${removed.length === 1 ? 'its' : 'their'} resources still exist.** ${advice}`, [removed.map((id) => `- ${(0,markdown/* code */.aY)(id)}`)]);
    const forgotten = ({ changes }) => changes.filter(({ action }) => action === 'forget');
    const forgets = (0,markdown/* count */.U9)(total(forgotten), 'resource leaves', 'resources leave');
    add('WARNING', total(forgotten), `**${forgets} Terraform's state without being destroyed**`, perTarget(forgotten, ({ id }, { address }) => `- ${(0,markdown/* code */.aY)(id)}: ${(0,markdown/* code */.aY)(address)} is forgotten`));
    const unknown = ({ changes }) => changes.filter((change) => (0,wording/* isUnknownAction */.$I)(change) && !(0,plan/* destroys */.o8)(change));
    add('WARNING', total(unknown), `**${(0,markdown/* count */.U9)(total(unknown), 'change')} of another kind**`, perTarget(unknown, ({ id }, { address, action }) => `- ${(0,markdown/* code */.aY)(id)}: ${(0,markdown/* code */.aY)(address)} gets ${(0,markdown/* code */.aY)(action)}`));
    const provisional = targets.filter((target) => target.provisional);
    add('NOTE', provisional.length, `**${(0,markdown/* count */.U9)(provisional.length, 'plan is', 'plans are')} provisional**, and may need a second review after the upstream is applied`, [
        provisional.map((target) => `- ${(0,markdown/* code */.aY)(target.id)} rests on outputs of ${(0,markdown/* series */.Ul)(target.provisional ?? [], 4, markdown/* code */.aY)} that are not final`),
    ]);
    add('NOTE', Number(result.unreviewed ?? false), '**Nothing was reviewed:** the workflow chose `approve: always`, so no plan was compared with a pull request.', []);
    return alerts;
}

// EXTERNAL MODULE: ./build/report/failures.js
var failures = __webpack_require__(2772);
;// CONCATENATED MODULE: ./build/report/odd-ones.js

const VERBS = {
    delete: 'destroy',
    create: 'create',
    update: 'update',
    replace: 'replace',
    import: 'import',
    move: 'move',
    forget: 'forget',
};
const nameOf = ({ id }) => id.slice(id.lastIndexOf('/') + 1);
const keyOf = ({ action, address }) => `${action} ${address}`;
const acts = ({ changes }) => changes.filter(({ action }) => Object.hasOwn(VERBS, action));
function groupBy(items, key) {
    const groups = new Map();
    for (const item of items) {
        const name = key(item);
        const group = groups.get(name);
        if (group)
            group.push(item);
        else
            groups.set(name, [item]);
    }
    return [...groups.values()];
}
function difference(target, usual) {
    const [own, theirs] = [new Set(acts(target).map(keyOf)), new Set(usual.map(keyOf))];
    const extra = acts(target).filter((change) => !theirs.has(keyOf(change)));
    const lacking = usual.filter((change) => !own.has(keyOf(change)));
    const worst = (changes) => changes.find(({ action }) => /replace|delete/.test(action)) ?? changes[0];
    const first = worst(extra) ?? worst(lacking);
    if (!first)
        return '';
    const also = lacking.length === 0 && usual.length > 0 ? 'also ' : '';
    const what = extra.length > 0 ? `${also}${VERBS[first.action]}s` : `does not ${VERBS[first.action]}`;
    const more = extra.length + lacking.length - 1;
    return `${what} ${(0,markdown/* htmlCode */.h8)(first.address)}${more > 0 ? `, with ${(0,markdown/* count */.U9)(more, 'more difference')}` : ''}`;
}
/** For each target that does something else than the others of its subproject, a sentence in HTML that says what. */
function oddOnes(targets) {
    const sentences = new Map();
    const planned = targets.filter(({ status }) => status === 'changed' || status === 'unchanged');
    for (const siblings of groupBy(planned, ({ id }) => id.slice(0, id.lastIndexOf('/') + 1))) {
        const kinds = groupBy(siblings, (target) => acts(target).map(keyOf).sort().join('\n'));
        const size = ([first]) => first?.changes.length ?? 0;
        // The usual is what most do; between equals, what does least.
        const [usual = [], ...odd] = kinds.sort((a, b) => b.length - a.length || size(a) - size(b));
        const [model] = usual;
        if (!model || (usual.length === 1 && size(usual) === 0))
            continue;
        const others = (0,markdown/* series */.Ul)(usual.map(nameOf), 3, markdown/* htmlCode */.h8);
        for (const target of odd.flat()) {
            if (target.status === 'changed')
                sentences.set(target.id, `Unlike ${others}, it ${difference(target, acts(model))}`);
        }
        const idle = odd.flat().filter(({ status }) => status === 'unchanged');
        if (idle.length > 0)
            sentences.set(model.id, `${(0,markdown/* series */.Ul)(idle.map(nameOf), 3, markdown/* htmlCode */.h8)} ${idle.length === 1 ? 'has' : 'have'} no changes`);
    }
    return sentences;
}

// EXTERNAL MODULE: ./build/report/results.js
var results = __webpack_require__(7589);
;// CONCATENATED MODULE: ./build/report/folds.js





const CHUNK = 2000;
const LONG_LINE = 400;
function addressLine({ action, address, attributes, movedFrom, imported, deposed }) {
    const remarks = [
        attributes?.length ? (0,markdown/* series */.Ul)(attributes, 12, markdown/* code */.aY) : '',
        movedFrom === undefined ? '' : `moved from ${(0,markdown/* code */.aY)(movedFrom)}`,
        imported && action !== 'import' ? 'imported' : '',
        deposed ? 'deposed object' : '',
    ].filter(Boolean);
    return `- to ${action === 'delete' ? 'destroy' : (0,markdown/* prose */.CS)(action, 60)}: ${(0,markdown/* code */.aY)(address)}${remarks.length > 0 ? ` (${remarks.join('; ')})` : ''}`;
}
/** A diff's resources in parts of a handy size, in their own order. */
function chunksOf(diff, tight) {
    if (!tight)
        return diff === '' ? [] : [{ text: diff, creation: false }];
    return diff.split(/(?<=\n)\n(?= {1,2}# |Changes to Outputs:)/).flatMap((block, index, blocks) => {
        const creation = /^ {2}# .* will be created$/m.test(block.slice(0, block.indexOf('\n')));
        const chunks = [[]];
        let size = 0;
        for (const line of block === '' ? [] : block.replace(/\n$/, '').split('\n')) {
            if (size > CHUNK)
                [size, chunks[chunks.length]] = [0, []];
            chunks.at(-1)?.push((0,markdown/* clip */.$Q)(line, LONG_LINE));
            size += Math.min(line.length, LONG_LINE) + 1;
        }
        if (index < blocks.length - 1)
            chunks.at(-1)?.push('');
        return chunks.filter((lines) => lines.length > 0).map((lines) => ({ text: lines.join('\n'), creation }));
    });
}
function planFold(group, odd, tight) {
    const [target] = group;
    if (!target)
        return [];
    const ids = group.map(({ id }) => id);
    const same = group.length === 1 ? '' : target.diff ? 'the same ' : 'each ';
    const remark = ids.map((id) => odd.get(id)).find(Boolean);
    const sentence = group.length > 1 ? remark?.replace(', it ', ', each ') : remark;
    const title = `${(0,markdown/* series */.Ul)(ids, 5, markdown/* htmlCode */.h8)}: ${same}${(0,wording/* countsPhrase */.__)(target) || 'changes to the state only'}${sentence ? `. ${sentence}` : ''}`;
    const members = ids.length > 6 ? `For ${(0,markdown/* series */.Ul)(ids, tight ? 20 : 500, markdown/* code */.aY)}.` : '';
    const head = new Pieces([title + members], 150);
    const lines = [
        ...target.changes.map(addressLine),
        ...(target.outputChanges ?? []).map(({ name, action }) => `- output to ${(0,markdown/* prose */.CS)(action, 60)}: ${(0,markdown/* code */.aY)(name)}`),
    ];
    const addresses = new Pieces(tight || !target.diff ? lines : [], 30);
    const chunks = chunksOf(target.diff ?? '', tight);
    const diffs = (creation) => new Pieces(chunks.filter((chunk) => chunk.creation === creation).map(({ text }) => text), 60);
    const [otherDiffs, creationDiffs] = [diffs(false), diffs(true)];
    function render() {
        if (head.taken === 0)
            return undefined;
        const left = { true: creationDiffs.taken, false: otherDiffs.taken };
        const shown = chunks.filter(({ creation }) => left[`${creation}`]-- > 0).map(({ text }) => text);
        const whole = chunks.length > 0 && shown.length === chunks.length;
        const list = whole
            ? []
            : [
                ...addresses.shown,
                ...(addresses.omitted > 0 && addresses.taken > 0 ? [`- … and ${addresses.omitted} more`] : []),
            ];
        const missing = shown.length === 0
            ? 'The diff is'
            : otherDiffs.omitted > 0
                ? 'The rest of the diff is'
                : 'The diffs of some creations are';
        const parts = [
            members,
            list.join('\n'),
            shown.length > 0 ? (0,markdown/* fence */.EU)(shown.join('\n').trimEnd(), 'diff') : '',
            whole || chunks.length === 0 ? '' : `_${missing} left out._`,
        ];
        const body = parts.filter(Boolean).join('\n\n');
        return body === '' ? undefined : (0,markdown/* fold */.AU)(title, body);
    }
    return [{ head, addresses, otherDiffs, creationDiffs, render }];
}
/** `targets` is in the order to show. In a `tight` report, a diff can be shown in part. */
function planFolds(result, targets, tight) {
    if (result.details === 'none')
        return [];
    const odd = result.purpose === 'plan' ? oddOnes(result.targets) : new Map();
    const key = ({ diff, changes, outputChanges, status }) => JSON.stringify([status, changes, outputChanges]) + diff;
    return groupBy(targets.filter(results/* hasChanges */.ik), key).flatMap((group) => planFold(group, odd, tight));
}
function notesOf(targets, tight) {
    return groupBy(targets.filter(({ notes }) => notes), ({ notes = '' }) => notes).map((group) => {
        const notes = group[0]?.notes ?? '';
        const text = tight && notes.length > 2 * CHUNK ? `${(0,markdown/* clip */.$Q)(notes, 2 * CHUNK)}\n\n(cut short)` : notes;
        return new Pieces([
            `**Notes on ${(0,markdown/* series */.Ul)(group.map(({ id }) => id), 5, markdown/* code */.aY)}**\n\n${(0,markdown/* containedMarkdown */.JV)(text)}`,
        ]);
    });
}
/** The targets with nothing to show, as one fold. */
function quietFold(targets, words) {
    const ids = new Pieces(targets.map(({ id, selectedBecause: why }) => `- ${(0,markdown/* code */.aY)(id)}${why ? `: ${(0,markdown/* prose */.CS)(why, 200)}` : ''}`), 60);
    const title = (0,markdown/* count */.U9)(targets.length, `target ${words[0]}`, `targets ${words[1]}`);
    const body = () => [...ids.shown, ...(ids.omitted > 0 ? [`- … and ${ids.omitted} more`] : [])].join('\n');
    return { ids, render: () => (targets.length === 0 ? undefined : ids.taken > 0 ? (0,markdown/* fold */.AU)(title, body()) : `${title}.`) };
}

// EXTERNAL MODULE: ./build/report/shell-words.js
var shell_words = __webpack_require__(2513);
;// CONCATENATED MODULE: ./build/report/table.js




const USUAL = { create: 'Create', update: 'Update', replace: 'Replace', delete: 'Destroy' };
const RARE = { import: 'Import', move: 'Move', forget: 'Forget' };
/** The table of targets, with the columns that they need. */
function targetTable(targets, purpose) {
    const used = (name) => targets.some(({ counts }) => counts[name] > 0);
    const usual = purpose !== 'other' || Object.keys(USUAL).some(used) ? Object.entries(USUAL) : [];
    const columns = [...usual, ...Object.entries(RARE).filter(([name]) => used(name))];
    const why = targets.some(({ selectedBecause }) => selectedBecause);
    const line = (cells) => `| ${cells.map(markdown/* cell */.Hn).join(' | ')} |`;
    function row(target) {
        const { id, counts, changes, reason, status, selectedBecause = '' } = target;
        const icon = (0,results/* hasFailed */.WN)(target) ? '❌ ' : (0,results/* hasDestroys */.eo)(target) || status === 'drifted' ? '⚠️ ' : '';
        const remark = reason ?? (changes.length === 0 && counts.outputs > 0 ? 'outputs only' : undefined);
        const result = `${icon}${(0,wording/* statusWord */.Hm)(target, purpose)}${remark ? `: ${(0,markdown/* prose */.CS)(remark, 300)}` : ''}`;
        return line([
            (0,markdown/* code */.aY)(id),
            result,
            ...columns.map(([name]) => String(counts[name] || '')),
            ...(why ? [(0,markdown/* prose */.CS)(selectedBecause, 200)] : []),
        ]);
    }
    const header = [
        line(['Target', 'Result', ...columns.map(([, title]) => title), ...(why ? ['Selected because'] : [])]),
        line([':--', ':--', ...columns.map(() => '--:'), ...(why ? [':--'] : [])]),
    ];
    const rows = new Pieces(targets.map(row), header.join('\n').length);
    const rest = () => rows.omitted > 0 ? `_${(0,markdown/* count */.U9)(rows.omitted, 'more row is', 'more rows are')} left out._` : '';
    return {
        rows,
        render: () => [rows.taken > 0 ? [...header, ...rows.shown].join('\n') : '', rest()].filter(Boolean).join('\n\n') || undefined,
    };
}

;// CONCATENATED MODULE: ./build/report/report.js









/** GitHub drops a larger job summary whole. */
const SUMMARY_BYTES = 1_048_576;
/** What `previous` holds for a target. Targets without changes are left out of it. */
const planState = ({ id, status, digest }) => status === 'unchanged' ? [] : [[id, status === 'changed' ? digest?.whole : undefined]];
function sinceLastPlan(targets, previous) {
    const now = new Map(targets.flatMap(planState));
    const ids = [...new Set([...now.keys(), ...previous.keys()])];
    const differ = ids.filter((id) => now.has(id) !== previous.has(id) || now.get(id) !== previous.get(id));
    const unplanned = ids.some((id) => now.has(id) && now.get(id) === undefined && !differ.includes(id));
    if (differ.length === 0)
        return `Since the last plan: ${unplanned ? 'what could be planned' : 'every plan'} is the same.`;
    const rest = targets.length > differ.length ? '; the rest is the same' : '';
    return `Since the last plan: ${(0,markdown/* series */.Ul)(differ, 6, (id) => (0,markdown/* code */.aY)(id, 100))} ${differ.length === 1 ? 'differs' : 'differ'}${rest}.`;
}
function placeOf({ file, line }, { root, commit }, { repositoryUrl }) {
    if (file === undefined)
        return '';
    const name = external_node_path_.posix.join(root, file);
    const linkable = repositoryUrl && commit && !/^\.\.\/|(^|\/)\.terraform\/|\p{Cs}/u.test(name) && name.length < 400;
    const url = linkable
        ? `${repositoryUrl}/blob/${commit}/${name.split('/').map(encodeURIComponent).join('/')}#L${line ?? 1}`
        : undefined;
    return ` at ${(0,markdown/* link */.nf)((0,markdown/* code */.aY)(`${name}:${line ?? 1}`), url)}`;
}
/** The headline with the fix, then the resources concerned, then the details. */
function findingPieces(finding, who, place, tight) {
    const { message, fix, resources = [], output } = finding;
    const [first = '', ...more] = message.trim().split('\n');
    const detail = [...more, output ?? ''].join('\n').replace(/^\n+/, '').trimEnd();
    const named = resources.slice(0, tight ? 15 : 200).map(({ address, note }) => `- ${(0,markdown/* code */.aY)(address)} ${(0,markdown/* prose */.CS)(note)}`);
    const list = [
        ...named,
        ...(resources.length > named.length ? [`- … and ${resources.length - named.length} more`] : []),
    ];
    const head = [`${who}${place}: ${(0,markdown/* prose */.CS)(first)}`, list.join('\n'), fix ? `➜ ${(0,markdown/* prose */.CS)(fix)}` : '']
        .filter(Boolean)
        .join('\n\n');
    return new Pieces([head, ...(detail ? [(0,markdown/* fence */.EU)((0,markdown/* clip */.$Q)(detail, tight ? 1200 : 20_000))] : [])]);
}
function footer(result, { head, runUrl, repositoryUrl }) {
    const commit = head ?? result.commit;
    const start = result.start && result.start !== '.' ? ['-C', result.start] : [];
    const local = `${(0,shell_words/* quoteWords */.A)(['terrascript', ...start, result.paths ?? '*'])} ${result.commandLine}`;
    const parts = [
        commit && `Commit ${(0,markdown/* link */.nf)((0,markdown/* code */.aY)(commit.slice(0, 7)), repositoryUrl && `${repositoryUrl}/commit/${commit}`)}`,
        runUrl && (0,markdown/* link */.nf)('run log', runUrl),
        `locally: ${(0,markdown/* code */.aY)(local, 300)}`,
    ];
    return `<sub>${parts.filter(Boolean).join(' · ')}</sub>`;
}
/** Lays the report out within `bytes`. A `tight` one clips long lines and may leave things out. */
function layOut(result, options, bytes, tight) {
    const targets = result.targets.toSorted((a, b) => (0,wording/* risk */.kw)(a) - (0,wording/* risk */.kw)(b));
    const isQuiet = (status) => (target) => target.status === status && !target.provisional;
    const quiet = [
        quietFold(targets.filter(isQuiet('unchanged')), result.purpose === 'drift' ? ['is clean', 'are clean'] : ['has no changes', 'have no changes']),
        quietFold(targets.filter(isQuiet('succeeded')), ['succeeded', 'succeeded']),
    ];
    const table = targetTable(targets.filter((target) => !isQuiet('unchanged')(target) && !isQuiet('succeeded')(target)), result.purpose);
    const alerts = alertsOf(result, targets);
    const errors = (0,failures/* errorsOf */.Bp)(result).map((finding) => {
        const { ids, refused } = finding;
        const who = ids.length === 0
            ? '**The run failed**'
            : `**${(0,markdown/* series */.Ul)(ids, 4, markdown/* code */.aY)} ${refused ? `${ids.length === 1 ? 'was' : 'were'} refused` : 'failed'}**`;
        return findingPieces(finding, who, placeOf(finding, result, options), tight);
    });
    const warnings = (tight ? (0,failures/* byPlace */.hz)((0,failures/* warningsOf */.nZ)(result)) : (0,failures/* warningsOf */.nZ)(result)).map((finding) => {
        const who = `**Warning**${finding.ids.length > 0 ? ` for ${(0,markdown/* series */.Ul)(finding.ids, 4, markdown/* code */.aY)}` : ''}`;
        return findingPieces(finding, who, placeOf(finding, result, options), tight);
    });
    const folds = planFolds(result, targets, tight);
    const notes = notesOf(targets, tight);
    // What is asked for first is shed last. The early, capped shares keep one kind from crowding out all the others.
    const budget = new Budget(bytes);
    const urgent = [...errors, ...alerts.flatMap(({ lists }) => lists)];
    budget.share(errors, bytes * 0.4);
    budget.share(urgent, bytes * 0.45);
    budget.share([table.rows], bytes * 0.1);
    budget.share(urgent);
    budget.share([table.rows]);
    budget.share([...notes, ...warnings], bytes * 0.2);
    budget.share(folds.map(({ head }) => head), bytes * 0.3);
    const open = folds.filter(({ head }) => head.taken > 0);
    budget.share([...open.map(({ addresses }) => addresses), ...quiet.map(({ ids }) => ids)]);
    budget.share(open.map(({ otherDiffs }) => otherDiffs));
    budget.share([...notes, ...warnings]);
    budget.share(open.map(({ creationDiffs }) => creationDiffs));
    const unseen = (lists) => lists.filter(({ taken }) => taken === 0).length;
    const cut = (lists) => lists.some(({ omitted }) => omitted > 0);
    const leftOut = [
        unseen(errors) > 0 && (0,markdown/* count */.U9)(unseen(errors), 'failure'),
        folds.length > open.length && (0,markdown/* count */.U9)(folds.length - open.length, 'plan'),
        cut(open.map(({ otherDiffs }) => otherDiffs))
            ? 'some diffs'
            : cut(open.map(({ creationDiffs }) => creationDiffs)) && 'the diffs of some creations',
        cut([...notes, ...warnings]) && 'some notes and warnings',
        'the ends of long lines and lists',
    ].filter((what) => what !== false);
    const elsewhere = options.rest === 'summary'
        ? `The ${(0,markdown/* link */.nf)('job summary', options.runUrl)} has more, and the log has everything.`
        : 'The log has everything.';
    const warned = [...new Set((0,failures/* warningsOf */.nZ)(result).map(({ message }) => (0,markdown/* clip */.$Q)(message, 60)))];
    const shownWarnings = warnings.flatMap(({ shown }) => shown);
    const name = {
        plan: 'plan',
        apply: result.command === 'destroy' ? 'destroy' : 'apply',
        drift: 'drift check',
        other: '',
    }[result.purpose];
    return [
        `### ${name ? `Terraform ${name}` : `terrascript ${(0,markdown/* code */.aY)(result.command, 60)}`}: ${(0,wording/* verdict */.WJ)(result)}`,
        ...alerts.map((each) => each.render()),
        ...errors.flatMap(({ shown }) => shown),
        options.previous &&
            result.purpose === 'plan' &&
            targets.length > 0 &&
            sinceLastPlan(result.targets, options.previous),
        result.selectionNote && `Selected: ${(0,markdown/* prose */.CS)(result.selectionNote, 400)}`,
        table.render(),
        ...folds.map((each) => each.render()),
        ...notes.flatMap(({ shown }) => shown),
        shownWarnings.length > 0 &&
            (0,markdown/* fold */.AU)(`${(0,markdown/* count */.U9)(warnings.length, 'warning')}: ${(0,markdown/* series */.Ul)(warned, 2, markdown/* htmlCode */.h8)}`, shownWarnings.join('\n\n')),
        ...quiet.map((each) => each.render()),
        tight && `_To fit, this leaves out ${(0,markdown/* series */.Ul)(leftOut, 5)}._ ${elsewhere}`,
        footer(result, options),
    ]
        .filter(Boolean)
        .join('\n\n')
        .concat('\n');
}
/** The Markdown for a comment, a job summary or `--markdown`: the same report, in as much room as there is. */
function renderReport(result, options = {}) {
    const limit = options.limit ?? SUMMARY_BYTES;
    const whole = layOut(result, options, Infinity, false);
    if (Buffer.byteLength(whole) <= limit)
        return whole;
    // Costs are estimates, so the real size has the last word.
    for (let bytes = limit - 1500, attempt = 1;; attempt++) {
        const text = layOut(result, options, Math.max(0, bytes), true);
        const excess = Buffer.byteLength(text) - limit;
        if (excess <= 0)
            return text;
        if (bytes <= 0)
            return `${text.slice(0, text.indexOf('\n'))}\n\nThe report does not fit here. The log has everything.\n`;
        bytes -= Math.min(Math.ceil(bytes / 2) + 100, excess + 200 * attempt ** 2);
    }
}


/***/ })

};
