"""Draws frames of speech from the US English acoustic model of CMU Sphinx."""

import struct
import subprocess
import tempfile
from pathlib import Path

import numpy as np

STREAMS, CEPSTRA, CODEWORDS = 3, 13, 128
# The model's two kinds of noise are no speech either.
NO_SPEECH = ("SIL", "+NSN+")


def read_gaussians(file: Path) -> np.ndarray:
    """Means or variances, by phone, stream, codeword and coefficient."""
    data = file.read_bytes()
    at = data.index(b"endhdr\n") + len(b"endhdr\n") + 4
    phones, streams, codewords = struct.unpack_from("<3i", data, at)
    at += 4 * (3 + streams + 1)
    count = phones * streams * codewords * CEPSTRA
    return np.frombuffer(data, "<f4", count, at).reshape(phones, streams, codewords, CEPSTRA)


def read_weights(file: Path) -> np.ndarray:
    """Mixture weights, by tied state, stream and codeword."""
    data, at = file.read_bytes(), 0
    while length := struct.unpack_from("<i", data, at)[0]:
        at += 4 + length
    codewords, states = struct.unpack_from("<2i", data, at + 4)
    steps = np.frombuffer(data, np.uint8, STREAMS * codewords * states, at + 12)
    weights = 1.0001 ** (-1024.0 * steps.reshape(STREAMS, codewords, states).transpose(2, 0, 1))
    return weights / weights.sum(2, keepdims=True)


def read_states(file: Path) -> dict[str, list[set[int]]]:
    """For each phone, the tied states of its beginning, middle and end, in all contexts."""
    with tempfile.NamedTemporaryFile("r") as text:
        subprocess.run(["pocketsphinx_mdef_convert", "-text", file, text.name], check=True, capture_output=True)
        rows = [row for row in map(str.split, text) if len(row) == 10 and row[-1] == "N"]
    states: dict[str, list[set[int]]] = {}
    for row in rows:
        for part, state in zip(states.setdefault(row[0], [set(), set(), set()]), row[6:9]):
            part.add(int(state))
    return states


class Sphinx:
    """Its classes are the three parts of each phone, and last of all silence."""

    def __init__(self, folder: Path):
        self.means = read_gaussians(folder / "means")
        self.deviations = np.sqrt(read_gaussians(folder / "variances"))
        self.cumulative = read_weights(folder / "sendump").cumsum(2)
        states = read_states(folder / "mdef")
        codebook = {phone: at for at, phone in enumerate(states)}
        self.phones = [phone for phone in states if phone.isalpha() and phone != "SIL"]
        self.classes = [
            [(codebook[phone], state) for state in sorted(part)] for phone in self.phones for part in states[phone]
        ]
        self.classes.append(
            [(codebook[phone], state) for phone in NO_SPEECH for part in states[phone] for state in sorted(part)]
        )

    def draw(self, label: int, count: int, random: np.random.Generator) -> np.ndarray:
        """Cepstra with their two differences, as (count, 3, 13)."""
        books, states = np.array(self.classes[label])[random.integers(len(self.classes[label]), size=count)].T
        chosen = (self.cumulative[states] < random.random((count, STREAMS, 1))).sum(2).clip(max=CODEWORDS - 1)
        where = (books[:, None], np.arange(STREAMS), chosen)
        spread = self.deviations[where] * random.standard_normal((count, STREAMS, CEPSTRA))
        return (self.means[where] + spread).astype(np.float32)
