"""Has speech synthesisers say made-up sentences, and keeps the sound with its phones.

Usage: voices.py SPHINX_MODEL_FOLDER SPEECH_FOLDER
"""

import io
import json
import pickle
import random
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import onnxruntime
import pocketsphinx
from huggingface_hub import hf_hub_download
from scipy.io import wavfile
from scipy.signal import resample_poly

RATE = 16_000
# Samples, and each phone with the second at which it ends. A phone is ARPAbet, or None if unknown.
Utterance = tuple[np.ndarray, list[tuple[str | None, float]]]

LATIN = "p t t k k b d g m m n n s s l l r r v f"
# For each Festival voice: its text's encoding, consonants and vowels, and the minutes that it speaks.
FESTIVAL = {
    **dict.fromkeys(["suo_fi_lj_diphone", "hy_fi_mv_diphone"], ("latin-1", f"{LATIN} j h h ng", "a a e i o u ä y ö aa ii uu", 6)),
    **dict.fromkeys(
        ["czech_dita", "czech_krb", "czech_machac", "czech_ph"], ("iso-8859-2", f"{LATIN} j h ch š ž č c z", "a a e y o u á í", 5)
    ),
    **dict.fromkeys(["pc_diphone", "lp_diphone"], ("latin-1", f"{LATIN} c sc z qu", "a a e i o u", 6)),
    "upc_ca_ona_hts": ("latin-1", f"{LATIN} x j tx qu", "a e i o u", 8),
    "msu_ru_nsh_clunits": ("utf-8", "п т т к к б д г м м н н с с л л р р в ф й х ш ж ч ц з", "а а а э е и ы о у", 14),
}
FLITE = {"awb": 6, "rms": 6, "slt": 6, "kal16": 4}
PIPER = {"en_US/ljspeech/medium/en_US-ljspeech-medium": 12, "en_US/john/medium/en_US-john-medium": 16}


def table(pairs: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in pairs.split())


# The nearest English phone to each of the other languages'.
NEAREST = table(
    "#=SIL pau=SIL a=AA e=EH E=EH i=IY o=AO O=AO u=UW y=IH @=AE 7=UH ax=AH ae=AH ay=AH ur=UH j=Y h=HH ch=HH N=NG ng=NG"
    " S=SH s~=SH sh=SH sch=SH Z=ZH z~=ZH zh=ZH tS=CH c~=CH dZ=JH d~=D t~=T n~=N n*=NG J=N L=L nf=M"
    " b=B d=D f=F g=G k=K l=L m=M n=N p=P r=R s=S t=T v=V w=W z=Z"
)
IPA = table(
    "AA=ɑː AE=æ AH=ʌ AO=ɔː AW=aʊ AY=aɪ EH=ɛ ER=ɜː EY=eɪ IH=ɪ IY=iː OW=oʊ OY=ɔɪ UH=ʊ UW=uː CH=tʃ DH=ð G=ɡ HH=h JH=dʒ"
    " NG=ŋ R=ɹ SH=ʃ TH=θ Y=j ZH=ʒ"
)
COMMON = "the a and of to that with this you we they was were how now our my I boy there then think should good her".split()


def sentence(word) -> list[str]:
    return [word() + ("," if random.random() < 0.12 else "") for _ in range(random.randint(2, 12))]


def made_up(consonants: list[str], vowels: list[str]) -> str:
    def maybe(chance: float) -> str:
        return random.choice(consonants) if random.random() < chance else ""

    syllables = [maybe(0.9 if at else 0.75) + random.choice(vowels) + maybe(0.35) for at in range(random.choice([1, 2, 2, 3]))]
    return "".join(syllables)


def read_wav(data: bytes) -> np.ndarray:
    rate, samples = wavfile.read(io.BytesIO(data))
    return resample_poly(samples / 32768, RATE, rate)


def nearest(name: str, voice: str) -> str | None:
    name = re.sub(r"(?<=.)[1:]", "", name)
    return "CH" if name == "ch" and "_ru_" in voice else NEAREST.get(name) or NEAREST.get(re.sub(r"^(.)\1$", r"\1", name))


def from_festival(voice: str) -> Iterator[Utterance]:
    encoding, consonants, vowels, _ = FESTIVAL[voice]
    while True:
        with tempfile.TemporaryDirectory() as folder:
            script = f"(voice_{voice})\n"
            for at in range(40):
                text = " ".join(sentence(lambda: made_up(consonants.split(), vowels.split())))
                script += f"""(Parameter.set 'Duration_Stretch {random.uniform(0.55, 1.25):.2f})
                    (begin (set! u (utt.synth (Utterance Text "{text}.")))
                      (utt.save.wave u "{folder}/{at}.wav" 'riff) (utt.save.segs u "{folder}/{at}.segs"))\n"""
            subprocess.run(["festival", "--pipe"], input=script.encode(encoding), capture_output=True)
            files = sorted(Path(folder).glob("*.segs"))
            assert files, f"{voice} said nothing"
            for file in files:
                rows = [row.split() for row in file.read_text("latin-1").splitlines()[1:]]
                yield read_wav(file.with_suffix(".wav").read_bytes()), [(nearest(row[2], voice), float(row[0])) for row in rows]


def from_flite(voice: str, words: list[str]) -> Iterator[Utterance]:
    while True:
        text = " ".join(sentence(lambda: random.choice(COMMON if random.random() < 0.35 else words)))
        with tempfile.NamedTemporaryFile(suffix=".wav") as wav:
            pace = f"duration_stretch={random.uniform(0.6, 1.3):.2f}"
            said = subprocess.check_output(["flite", "-voice", voice, "--setf", pace, "-psdur", "-t", text, "-o", wav.name], text=True)
            rows = [row.upper().split(":") for row in said.split()]
            yield read_wav(wav.read()), [({"PAU": "SIL", "AX": "AH"}.get(name, name), float(end)) for name, end in rows]


def from_piper(voice: str, lexicon: dict[str, list[str]]) -> Iterator[Utterance]:
    """Piper gives no times, so PocketSphinx finds them."""
    model, settings = (hf_hub_download("rhasspy/piper-voices", f"en/{voice}.onnx{end}") for end in ("", ".json"))
    settings = json.loads(Path(settings).read_text())
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = 1
    session = onnxruntime.InferenceSession(model, options)
    decoder = pocketsphinx.Decoder(lm=None, bestpath=False, loglevel="FATAL")
    known = list(lexicon)

    def ipa_of(word: str) -> str:
        phones = lexicon[word.strip(",")]
        vowels = [at for at, phone in enumerate(phones) if phone[0] in "AEIOU"]
        stressed = random.choice(vowels) if vowels and len(phones) > 3 else -1
        spelt = ["ˈ" * (at == stressed) + IPA.get(phone, phone.lower()) for at, phone in enumerate(phones)]
        return re.sub("(?<!ˈ)ʌ", "ə", re.sub("(?<!ˈ)ɜː", "ɚ", "".join(spelt))) + "," * word.endswith(",")

    while True:
        words = sentence(lambda: random.choice(COMMON if random.random() < 0.35 else known).lower())
        symbols = "^_" + "".join(f"{symbol}_" for symbol in " ".join(map(ipa_of, words)) + ".") + "$"
        ids = np.array([[settings["phoneme_id_map"][symbol][0] for symbol in symbols]])
        scales = np.array([random.uniform(0.5, 0.9), random.uniform(0.6, 1.3), 1], np.float32)
        [sound] = session.run(None, {"input": ids, "input_lengths": np.array([ids.size]), "scales": scales})
        samples = np.pad(resample_poly(sound.ravel(), RATE, settings["audio"]["sample_rate"]), RATE // 10)
        pcm = (samples / np.abs(samples).max() * 20_000 + np.random.normal(0, 5, len(samples))).astype("<i2").tobytes()
        try:
            for prepare in (lambda: decoder.set_align_text(" ".join(words).replace(",", "")), decoder.set_alignment):
                prepare()
                decoder.start_utt()
                decoder.process_raw(pcm, full_utt=True)
                decoder.end_utt()
        except RuntimeError:
            continue
        # A frame of PocketSphinx's begins 8 ms before the 10 ms that it stands for.
        yield samples, [(phone.name, (phone.start + phone.duration) / 100 + 0.008) for phone in decoder.get_alignment().phones()]


def main(sphinx: Path, target: Path) -> None:
    rows = map(str.split, (sphinx.parent / "cmudict-en-us.dict").read_text().splitlines())
    lexicon = {word: phones for word, *phones in rows if word.isalpha() and len(phones) < 9}
    speakers = [
        *[(voice, minutes, from_festival(voice)) for voice, (*_, minutes) in FESTIVAL.items()],
        *[(voice, minutes, from_flite(voice, list(lexicon))) for voice, minutes in FLITE.items()],
        *[(Path(voice).name, minutes, from_piper(voice, lexicon)) for voice, minutes in PIPER.items()],
    ]
    target.mkdir(parents=True, exist_ok=True)
    for name, minutes, utterances in speakers:
        file = target / f"{name}.pickle"
        if file.exists():
            continue
        random.seed(name)
        np.random.seed(1)
        kept, left = [], minutes * 60 * RATE
        while left > 0:
            samples, phones = next(utterances)
            kept.append(((samples / samples.std()).astype(np.float16), phones))
            left -= len(samples)
        file.write_bytes(pickle.dumps(kept))
        unknown = np.mean([phone is None for _, phones in kept for phone, _ in phones])
        print(f"{name}: {len(kept)} sentences, {unknown:.1%} of their phones unknown", flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
