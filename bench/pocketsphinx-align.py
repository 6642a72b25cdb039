"""Aligns with PocketSphinx 5, and prints the words as `sotto align --json` does. Usage: TEXT WAV"""

import json
import re
import sys
import wave

import pocketsphinx

decoder = pocketsphinx.Decoder(lm=None, bestpath=False, loglevel="FATAL")
# The one word of the benchmark that its dictionary lacks.
decoder.add_word("yknow", "Y AH N OW")
with open(sys.argv[1], encoding="utf-8") as text:
    decoder.set_align_text(" ".join(text.read().lower().split()))
with wave.open(sys.argv[2]) as sound:
    decoder.start_utt()
    decoder.process_raw(sound.readframes(sound.getnframes()), full_utt=True)
    decoder.end_utt()
spoken = [each for each in decoder.seg() or [] if not re.match(r"[<\[(]", each.word)]
print(json.dumps({"words": [{"start": each.start_frame / 100, "end": (each.end_frame + 1) / 100} for each in spoken]}))
