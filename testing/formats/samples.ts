export interface SampleTier {
  id: string;
  parent?: string;
  participant?: string;
  type?: 'top' | 'timesub' | 'included' | 'symsub' | 'assoc';
  /** `[text, start, end]` in milliseconds or slot names, or `[text, index of the parent]`. */
  rows: ([string, number | string, number | string] | [string, number])[];
}

const CONSTRAINTS = {
  timesub: 'Time_Subdivision',
  included: 'Included_In',
  symsub: 'Symbolic_Subdivision',
  assoc: 'Symbolic_Association',
};

/** An ELAN file that is valid against the schema. Texts are taken as XML. */
export function eaf(tiers: SampleTier[], { author = '', header = '', footer = '' } = {}) {
  const slots = new Map<number | string, string>();
  const slot = (key: number | string) => {
    if (!slots.has(key)) slots.set(key, `ts${slots.size + 1}`);
    return slots.get(key);
  };
  const idOf = (tier: string | undefined, row: number) =>
    `a${tiers.findIndex(({ id }) => id === tier)}-${row}`;
  const body = tiers.map(({ id, parent, participant, type = 'top', rows }) => {
    const annotations = rows.map(([text, from, to], row) => {
      const previous =
        rows[row - 1]?.[1] === from ? ` PREVIOUS_ANNOTATION="${idOf(id, row - 1)}"` : '';
      const [element, links] =
        to === undefined
          ? ['REF_ANNOTATION', `ANNOTATION_REF="${idOf(parent, from as number)}"${previous}`]
          : ['ALIGNABLE_ANNOTATION', `TIME_SLOT_REF1="${slot(from)}" TIME_SLOT_REF2="${slot(to)}"`];
      return `        <ANNOTATION>
            <${element} ANNOTATION_ID="${idOf(id, row)}" ${links}>
                <ANNOTATION_VALUE>${text}</ANNOTATION_VALUE>
            </${element}>
        </ANNOTATION>\n`;
    });
    const links = `${parent ? ` PARENT_REF="${parent}"` : ''}${participant ? ` PARTICIPANT="${participant}"` : ''}`;
    return `    <TIER LINGUISTIC_TYPE_REF="${type}"${links} TIER_ID="${id}">\n${annotations.join('')}    </TIER>\n`;
  });
  const order = [...slots].map(
    ([key, id]) =>
      `        <TIME_SLOT TIME_SLOT_ID="${id}"${typeof key === 'number' ? ` TIME_VALUE="${key}"` : ''}/>\n`,
  );
  const kinds = Object.entries(CONSTRAINTS);
  return `<?xml version="1.0" encoding="UTF-8"?>
<ANNOTATION_DOCUMENT AUTHOR="${author}" DATE="2020-01-01T00:00:00Z" FORMAT="3.0" VERSION="3.0">
    <HEADER MEDIA_FILE="" TIME_UNITS="milliseconds">${header}</HEADER>
    <TIME_ORDER>\n${order.join('')}    </TIME_ORDER>
${body.join('')}    <LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="top"/>
    ${kinds.map(([id, name]) => `<LINGUISTIC_TYPE LINGUISTIC_TYPE_ID="${id}" CONSTRAINTS="${name}"/>`).join('')}
    <LANGUAGE LANG_ID="und"/>
    ${kinds.map(([, name]) => `<CONSTRAINT STEREOTYPE="${name}"/>`).join('')}${footer}
</ANNOTATION_DOCUMENT>\n`;
}

/** A TextGrid in the short form. The gaps between the intervals are filled. */
export function textGrid(tiers: Record<string, [string, number, number][]>, end = 10) {
  const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
  const body = Object.entries(tiers).flatMap(([name, rows]) => {
    let done = 0;
    const items = [...rows, ['', end, end] as const].flatMap(([text, from, to]) => {
      const gap = from > done ? [`${done}\n${from}\n""`] : [];
      done = to;
      return to > from ? [...gap, `${from}\n${to}\n${quoted(text)}`] : gap;
    });
    return ['"IntervalTier"', quoted(name), 0, end, items.length, ...items];
  });
  const head = ['File type = "ooTextFile"', 'Object class = "TextGrid"', '', 0, end, '<exists>'];
  return [...head, Object.keys(tiers).length, ...body, ''].join('\n');
}
