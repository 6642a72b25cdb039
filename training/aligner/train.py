"""Trains the aligner's two networks. Usage: train.py SPHINX_MODEL_FOLDER SPEECH_FOLDER OUTPUT_FOLDER

One learns from frames drawn from a model of many real speakers, which has no more than 70 ms of
context. The other learns from a few synthetic voices, whose quarter of a second of context shows
what echoes and noise do. Together they are better than either.
"""

import json
import pickle
import sys
from pathlib import Path

import numpy as np

from learn import learn
from rooms import CEPSTRA, in_a_room
from scenes import UNKNOWN, scene
from sphinx import Sphinx

FRAMES_PER_CLASS, SILENCE_WEIGHT, ROOM_FRAMES = 12_000, 12, 1500
NEAR = [-3, -2, -1, 0, 1, 2, 3]
# How the frames at those distances make a cepstrum and Sphinx's two differences.
DIFFERENCES = np.array([[0, 0, 0, 1, 0, 0, 0], [0, -1, 0, 0, 0, 1, 0], [1, 0, -1, 0, -1, 0, 1]])
WIDE = [-12, -8, -5, *NEAR, 5, 8, 12]
SCENES_PER_ROUND, SILENCE_KEPT = 400, 0.4


def from_sphinx(sphinx: Sphinx, random: np.random.Generator) -> list[np.ndarray]:
    silence = len(sphinx.classes) - 1
    labels = np.repeat([*range(silence), *[silence] * SILENCE_WEIGHT], FRAMES_PER_CLASS)
    frames = np.concatenate([sphinx.draw(label, FRAMES_PER_CLASS, random) for label in labels[::FRAMES_PER_CLASS]])

    def examples() -> tuple[np.ndarray, np.ndarray]:
        order = random.permutation(len(frames))
        rooms = np.array_split(order, len(frames) // ROOM_FRAMES)
        return np.concatenate([in_a_room(frames[room], labels[room] != silence, random) for room in rooms]), labels[order]

    first, *rest = learn(examples, [3 * CEPSTRA, 160, 64, silence + 1], 8, 3e-3, random)
    return [np.vstack([np.kron(DIFFERENCES.T, np.eye(CEPSTRA)) @ first[:-1], first[-1]]), *rest]


def from_voices(folder: Path, phones: list[str], random: np.random.Generator) -> list[np.ndarray]:
    voices = [pickle.loads(file.read_bytes()) for file in sorted(folder.glob("*.pickle"))]
    lengths = np.array([sum(len(samples) for samples, _ in voice) for voice in voices])
    silence = 3 * len(phones)

    def examples() -> tuple[np.ndarray, np.ndarray]:
        inputs, labels = [], []
        for _ in range(SCENES_PER_ROUND):
            chosen = random.choice(len(voices), random.integers(1, 4), p=lengths / lengths.sum())
            cepstra, classes = scene([voices[at] for at in chosen], phones, random)
            kept = np.flatnonzero((classes != UNKNOWN) & ((classes != silence) | (random.random(len(classes)) < SILENCE_KEPT)))
            inputs.append(cepstra[np.clip(kept[:, None] + WIDE, 0, len(cepstra) - 1)].reshape(len(kept), -1))
            labels.append(classes[kept])
        return np.concatenate(inputs), np.concatenate(labels)

    return learn(examples, [len(WIDE) * CEPSTRA, 192, 96, silence + 1], 40, 2e-3, random)


def main(source: Path, speech: Path, target: Path) -> None:
    sphinx = Sphinx(source)
    members = [
        (NEAR, from_sphinx(sphinx, np.random.default_rng(1))),
        (WIDE, from_voices(speech, sphinx.phones, np.random.default_rng(1))),
    ]
    # One last layer gives the mean of the two networks' log likelihoods.
    lasts = [layers[-1] / len(members) for _, layers in members]
    last = np.vstack([*[layer[:-1] for layer in lasts], sum(layer[-1] for layer in lasts)])
    stored = [*[layer for _, layers in members for layer in layers[:-1]], last]
    (target / "network.bin").write_bytes(b"".join(layer.astype("<f4").tobytes() for layer in stored))
    branches = [{"offsets": offsets, "sizes": [layer.shape[1] for layer in layers[:-1]]} for offsets, layers in members]
    (target / "network.json").write_text(json.dumps({"phones": " ".join(sphinx.phones), "branches": branches}))


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
