import { InputError } from '@/lib/model/errors';
import type { Range } from '@/lib/model/range';
import { defineFormat, textParser } from '../patch/define';
import { fieldOf, Fields, type Field } from '../patch/fields';
import { trimmed } from '../patch/pieces';
import type { SourceText } from '../patch/source-text';
import { bitsOf, echoBits, echoWhole, type Bit } from './echo';
import { member, parseJson, pieceOf, walkJson, type Node } from './json';

const SEGMENT_LISTS = ['segments', 'chunks', 'transcription'];
const WORD_LISTS = ['words', 'word_segments', 'chars'];
/** The keys that Whisper and the tools around it write. Any other key might be a name. */
const KNOWN_KEY =
  /^(?:text|segments|chunks|transcription|words?|word_segments|chars?|id|seek|start|end|from|to|offsets|timestamps?|time_interval|tokens|temperature|avg_logprob|compression_ratio|no_speech_\w+|probability|score|\w*confidence|speakers?|language(?:_\w+)?|task|duration)$/;
const CODE_KEY = /^(?:language|task|from|to)$/;
const TOKENS_KEY = /^(?:\w+_)?tokens?(?:_ids)?$/;
const MILLISECONDS = 1000;
const TOKENS_REMOVED = 'Removed: the token ids, which decode to the original text.';

function timeOf(node: Node): Range | undefined {
  const seconds = member(node, 'object', 'time_interval') ?? node;
  const offsets = member(node, 'object', 'offsets');
  const [start, end] = member(node, 'array', 'timestamp')?.children ?? [
    offsets ? member(offsets, 'number', 'from') : member(seconds, 'number', 'start'),
    offsets ? member(offsets, 'number', 'to') : member(seconds, 'number', 'end'),
  ];
  if (start?.type !== 'number' || end?.type !== 'number' || end.value < start.value)
    return undefined;
  const unit = offsets ? MILLISECONDS : 1;
  return { start: start.value / unit, end: end.value / unit };
}

/** Reads the three levels of a transcript as one: the segments, echoed by words and full text. */
class Transcript {
  readonly fields = new Fields();
  readonly tokenLists: Node[] = [];
  private readonly segments: Field[] = [];
  private readonly taken = new Set<Node>();

  constructor(
    private readonly source: SourceText,
    root: Node,
  ) {
    const list = root.type === 'array' ? root : member(root, 'array', ...SEGMENT_LISTS);
    const nodes = list?.children ?? [];
    for (const node of nodes) this.readSegment(node);
    if (this.segments.length === 0) this.readSegment(root);
    if (this.segments.length === 0 && (!list || nodes.length > 0)) {
      throw new InputError('This is JSON, but not from Whisper: it has no “segments” with “text”.');
    }
    if (list) this.taken.add(list);
    walkJson(root, (value, key) => this.readOther(value, key));
  }

  private take(node: Node): Bit[] {
    const text = member(node, 'string', 'text', 'word', 'char');
    if (!text) return [];
    this.taken.add(text);
    return [{ pieces: trimmed([pieceOf(this.source, text)]), time: timeOf(node) }];
  }

  private takeList(node: Node, key: string): Bit[] {
    const list = member(node, 'array', key);
    if (!list || this.taken.has(list)) return [];
    this.taken.add(list);
    return list.children!.flatMap((item) => this.take(item));
  }

  private readSegment(node: Node): void {
    const [own] = this.take(node);
    if (!own) return;
    const firstWord = member(node, 'array', 'words')?.children![0];
    const speaker = member(node, 'string', 'speaker') ?? member(firstWord, 'string', 'speaker');
    const options = {
      time: own.time,
      speaker: (speaker?.value as string | undefined)?.normalize(),
    };
    const field = this.fields.add(fieldOf('Speech', own.pieces, options));
    this.segments.push(field);
    for (const key of WORD_LISTS) echoBits(this.fields, [field], this.takeList(node, key));
  }

  /** The full text, one list of all words, or the earlier copy of everything that stable-ts keeps. */
  private readRepetitions(node: Node): void {
    const echo = (bits: Bit[]) => echoBits(this.fields, this.segments, bits);
    const whole = member(node, 'string', 'text');
    if (whole && !this.taken.has(whole)) {
      this.taken.add(whole);
      echoWhole(this.fields, this.segments, pieceOf(this.source, whole));
    }
    for (const key of WORD_LISTS) echo(this.takeList(node, key));
    const copy = member(node, 'array', ...SEGMENT_LISTS);
    if (!copy || this.taken.has(copy)) return;
    echo(copy.children!.flatMap((item) => this.take(item)).flatMap(({ pieces }) => bitsOf(pieces)));
    echo(copy.children!.flatMap((item) => this.takeList(item, 'words')));
  }

  private readOther(value: Node, keyNode: Node | undefined): boolean {
    const key = (keyNode?.value ?? '') as string;
    if (keyNode && !KNOWN_KEY.test(key)) {
      this.fields.identifier('Key', [pieceOf(this.source, keyNode)], { role: 'tag' });
    }
    if (TOKENS_KEY.test(key) && value.type === 'array') {
      if (value.children!.length > 0) this.tokenLists.push(value);
      return false;
    }
    // Only the root and its own members are about the whole transcript.
    if (!value.parent?.parent?.parent && value.parent?.type !== 'array')
      this.readRepetitions(value);
    if (value.type !== 'string' || this.taken.has(value)) return true;
    const piece = pieceOf(this.source, value);
    if (key === 'speaker') this.fields.person('Speaker', [piece]);
    else if (!CODE_KEY.test(key) || /\p{Lu}/u.test(piece.text))
      this.fields.hide('Other value', [piece]);
    return true;
  }
}

export const format = defineFormat(
  'whisper',
  textParser((source) => {
    const { fields, tokenLists } = new Transcript(source, parseJson(source.text));
    return {
      fields,
      afterEdits() {
        for (const { offset, length } of tokenLists) source.patch(offset, offset + length, '[]');
        return tokenLists.length > 0 ? [TOKENS_REMOVED] : [];
      },
    };
  }),
);
