import { Tokenizer, TokenizerMode, type Token } from 'parse5';
import type { Range } from '@/lib/model/range';
import type { EncodingRules } from '../encoding';
import { defineFormat, textParser } from '../patch/define';
import { Fields } from '../patch/fields';
import type { SourceText } from '../patch/source-text';
import { characterReference, COMMENT } from '../xml/escaping';
import { Attachments } from './attachments';
import { addScript, addStyles } from './code';
import { Flow } from './flow';
import { addTagAttributes } from './html-attributes';
import { HTML_TEXT } from './references';

const HTML_ENCODING: EncodingRules = {
  declaration: /(?:<meta\b[^>]*?charset|<\?xml[^>]*?encoding)\s*=\s*["']?\s*([\w-]+)/i,
  spell: characterReference,
};
/** All other elements, unknown ones too, leave the text running. */
const BLOCKS = new Set(
  `address article aside blockquote body caption dd details dialog div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 head header hr html legend li main menu nav noscript ol
  option p pre script section select style summary table td template textarea th title tr ul`.split(
    /\s+/,
  ),
);
const INSIDE_WORDS = new Set(
  'a abbr b bdi bdo big cite code em font i mark s small span strike strong tt u var wbr'.split(
    ' ',
  ),
);
/** In these a `<` starts no tag. The tokenizer has to be told, as the tree builder would tell it. */
const TEXT_MODES: Record<string, Tokenizer['state'] | undefined> = {
  script: TokenizerMode.SCRIPT_DATA,
  style: TokenizerMode.RAWTEXT,
  title: TokenizerMode.RCDATA,
  textarea: TokenizerMode.RCDATA,
};
/**
 * Past this length, a `<br>` ends the segment, since some pages have line breaks in place of
 * paragraphs.
 */
const MAX_CHARACTERS_ACROSS_BREAKS = 1000;
const COMMENT_IN_HTML = { ...HTML_TEXT, escape: COMMENT.escape };

interface Markup extends Range {
  kind: 'open' | 'close' | 'comment';
  name: string;
}

/**
 * Visits tags and comments with parse5's tokenizer. Its tree would drop stray tags and repeated
 * attributes, with any name in them.
 */
function scanMarkup(text: string, visit: (markup: Markup) => void): void {
  const emit = (kind: Markup['kind'], { location }: Token.Token, name = ''): void =>
    visit({
      kind,
      name,
      start: location!.startOffset,
      end: Math.min(location!.endOffset, text.length),
    });
  const ignore = (): void => {};
  const tokenizer: Tokenizer = new Tokenizer(
    { sourceCodeLocationInfo: true },
    {
      onStartTag(token) {
        emit('open', token, token.tagName);
        const mode = Object.hasOwn(TEXT_MODES, token.tagName) && TEXT_MODES[token.tagName];
        if (mode && !token.selfClosing) tokenizer.state = mode;
      },
      onEndTag: (token) => emit('close', token, token.tagName),
      onComment: (token) => emit('comment', token),
      onDoctype: (token) => emit('comment', token),
      onCharacter: ignore,
      onNullCharacter: ignore,
      onWhitespaceCharacter: ignore,
      onEof: ignore,
    },
  );
  tokenizer.write(text, true);
}

function addComment(fields: Fields, source: SourceText, { start, end }: Range): void {
  const raw = source.text.slice(start, end);
  if (
    /^<(?:!doctype html|\?xml)(?:\s+(?:public|system|version=|encoding=|"[^"]*"))*\s*\??>$/i.test(
      raw,
    )
  )
    return;
  const opening = /^<(?:!--|[!?/])?/.exec(raw)![0].length;
  const closing = /(?:--!?)?>$|$/.exec(raw.slice(opening))![0].length;
  fields.hide('Comment', [source.piece(start + opening, end - closing, COMMENT_IN_HTML)]);
}

export const format = defineFormat(
  'html',
  textParser((source) => {
    const fields = new Fields();
    const attachments = new Attachments(fields);
    let flow = new Flow('Text');
    let inside = '';
    let done = 0;

    function addTextUpTo(end: number): void {
      if (end <= done) return;
      if (inside === 'script') addScript(fields, source.piece(done, end));
      else if (inside !== 'style') flow.append(source.piece(done, end, HTML_TEXT));
      else addStyles(fields, source.piece(done, end), (url) => attachments.address(url));
    }

    scanMarkup(source.text, (markup) => {
      const { kind, name } = markup;
      addTextUpTo(markup.start);
      done = markup.end;
      if (kind === 'comment') return addComment(fields, source, markup);
      addTagAttributes({ fields, attachments }, source, markup);
      inside = kind === 'open' && source.text[done - 2] !== '/' ? name : '';
      if (BLOCKS.has(name) || (name === 'br' && flow.offset > MAX_CHARACTERS_ACROSS_BREAKS)) {
        flow.finish(fields);
        flow = inside === 'title' ? new Flow('Title', { hidden: true }) : new Flow('Text');
      } else if (!INSIDE_WORDS.has(name)) {
        flow.breakWord();
      }
    });
    addTextUpTo(source.text.length);
    flow.finish(fields);
    return { fields, notices: attachments.notices };
  }, HTML_ENCODING),
);
