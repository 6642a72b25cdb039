import { NAME_CARD, type Speaker } from './script';

export const WIDTH = 960;
export const HEIGHT = 540;

export interface Scene {
  /** Who has their mouth open. */
  speaking?: Speaker;
  blinking?: Speaker;
  nameCard: boolean;
}

const INK = '#3b3735';

const ROOM = `
  <rect width="960" height="540" fill="#efe7da"/>
  <rect x="364" y="48" width="232" height="212" rx="10" fill="#fbf8f2"/>
  <rect x="376" y="60" width="208" height="188" rx="4" fill="#cfe3e8"/>
  <circle cx="536" cy="106" r="20" fill="#f7e3b0"/>
  <path d="M376 196q40-44 104 0z" fill="#a9c2a8"/>
  <rect x="376" y="194" width="208" height="54" fill="#93b9c6"/>
  <path d="M500 216h40M408 230h34" stroke="#cfe3e8" stroke-width="3" stroke-linecap="round"/>
  <path d="M480 60v188M376 154h208" stroke="#fbf8f2" stroke-width="7"/>`;

const TABLE = `
  <rect y="430" width="960" height="110" fill="#cfae88"/>
  <rect y="430" width="960" height="9" fill="#dcc09e"/>
  <path d="M480 400c-34-14-44-44-38-66 26 10 40 36 38 66" fill="#7f9f7c"/>
  <path d="M480 400c30-14 44-40 40-62-26 8-42 32-40 62" fill="#7f9f7c"/>
  <path d="M480 400c-16-30-14-64 0-90 16 26 16 60 0 90" fill="#66896a"/>
  <path d="M452 396h56l-8 56h-40z" fill="#fbf8f2"/>
  <g fill="#5f8496"><rect x="338" y="420" width="38" height="40" rx="7"/></g>
  <circle cx="336" cy="439" r="10" fill="none" stroke="#5f8496" stroke-width="5"/>`;

const FIGURES = {
  Interviewer: {
    x: 220,
    facing: 1,
    skin: '#b98361',
    clothes: '#4f7385',
    behind: '',
    hair: '<path d="M-63 226c-12-92 138-92 126 0-8-22-16-32-26-38-30 10-60 8-78 2-10 8-18 20-22 36" fill="#3b3735"/>',
  },
  Interviewee: {
    x: 740,
    facing: -1,
    skin: '#edc3a3',
    clothes: '#b9705c',
    behind: '<g fill="#bdb8b4"><circle cx="14" cy="152" r="28"/><circle cy="224" r="72"/></g>',
    hair: '<path d="M-64 228c-6-92 134-92 128 0-34-6-62-22-78-44-10 22-28 36-50 44" fill="#cfcac6"/>',
  },
};

function figure(speaker: Speaker, scene: Scene): string {
  const { x, facing, skin, clothes, behind, hair } = FIGURES[speaker];
  const eye = scene.blinking === speaker ? 1.2 : 6;
  const mouth =
    scene.speaking === speaker
      ? '<path d="M-13 265h26c0 19-26 19-26 0" fill="#7a3f3a"/>'
      : `<path d="M-14 266q14 12 28 0" fill="none" stroke="${INK}" stroke-width="3.5" stroke-linecap="round"/>`;
  return `<g transform="translate(${x})">
    ${behind}
    <path d="M-116 440c0-90 40-122 116-122s116 32 116 122z" fill="${clothes}"/>
    <rect x="-21" y="280" width="42" height="60" rx="21" fill="${skin}"/>
    <ellipse cy="232" rx="61" ry="70" fill="${skin}"/>
    ${hair}
    <g transform="translate(${facing * 11})">
      <ellipse cx="-21" cy="234" rx="5" ry="${eye}" fill="${INK}"/>
      <ellipse cx="21" cy="234" rx="5" ry="${eye}" fill="${INK}"/>
      ${mouth}
    </g>
  </g>`;
}

const CARD = `
  <rect x="590" y="420" width="300" height="82" rx="8" fill="#fff"/>
  <text x="740" y="457" font-size="26" font-weight="bold" fill="${INK}">${NAME_CARD.name}</text>
  <text x="740" y="485" font-size="18" fill="#6f6862">${NAME_CARD.caption}</text>`;

export function drawScene(scene: Scene): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}"
      font-family="Noto Sans, sans-serif" text-anchor="middle">
    ${ROOM}${figure('Interviewer', scene)}${figure('Interviewee', scene)}${TABLE}
    ${scene.nameCard ? CARD : ''}
    <text x="24" y="36" font-size="16" fill="#857b70" text-anchor="start">A fictional interview</text>
  </svg>`;
}
