"""Trains the aligner's network. Usage: train.py SPHINX_MODEL_FOLDER OUTPUT_FOLDER"""

import json
import sys
from pathlib import Path

import numpy as np

from rooms import in_a_room
from sphinx import Sphinx

HIDDEN = (160, 64)
FRAMES_PER_CLASS = 12_000
SILENCE_WEIGHT = 12
ROOM_FRAMES, BATCH, EPOCHS, RATE = 1500, 512, 8, 3e-3


def gradients(layers: list[np.ndarray], inputs: np.ndarray, labels: np.ndarray) -> tuple[float, list[np.ndarray]]:
    """The cross-entropy and its gradient. A layer's last row is its bias."""
    values = [inputs]
    for layer in layers[:-1]:
        values.append(np.maximum(0, values[-1] @ layer[:-1] + layer[-1]))
    scores = values[-1] @ layers[-1][:-1] + layers[-1][-1]
    error = np.exp(scores - scores.max(1, keepdims=True))
    error /= error.sum(1, keepdims=True)
    loss = -np.log(error[np.arange(len(labels)), labels] + 1e-9).mean()
    error[np.arange(len(labels)), labels] -= 1
    slopes = []
    for layer, value in zip(layers[::-1], values[::-1]):
        slopes.insert(0, np.vstack([value.T @ error, error.sum(0)]))
        error = (error @ layer[:-1].T) * (value > 0)
    return loss, slopes


def main(source: Path, target: Path) -> None:
    random = np.random.default_rng(1)
    sphinx = Sphinx(source)
    silence = len(sphinx.classes) - 1
    labels = np.repeat([*range(silence), *[silence] * SILENCE_WEIGHT], FRAMES_PER_CLASS)
    frames = np.concatenate([sphinx.draw(label, FRAMES_PER_CLASS, random) for label in labels[::FRAMES_PER_CLASS]])
    scale = frames.reshape(len(frames), -1).std(0)

    sizes = [len(scale), *HIDDEN, silence + 1]
    layers = [
        np.vstack([random.normal(0, np.sqrt(2 / rows), (rows, columns)), np.zeros(columns)]).astype(np.float32)
        for rows, columns in zip(sizes, sizes[1:])
    ]
    momenta, energies = ([np.zeros_like(layer) for layer in layers] for _ in range(2))
    step, steps = 0, EPOCHS * (len(frames) // BATCH)
    for epoch in range(EPOCHS):
        order = random.permutation(len(frames))
        rooms = np.array_split(order, len(frames) // ROOM_FRAMES)
        inputs = np.concatenate([in_a_room(frames[room], labels[room] != silence, random) for room in rooms]) / scale
        losses = []
        for batch in random.permutation(len(frames))[: len(frames) // BATCH * BATCH].reshape(-1, BATCH):
            loss, slopes = gradients(layers, inputs[batch], labels[order[batch]])
            losses.append(loss)
            step += 1
            rate = RATE * min(step / 200, 1 - step / steps)
            for layer, slope, momentum, energy in zip(layers, slopes, momenta, energies):
                momentum += 0.1 * (slope - momentum)
                energy += max(0.005, 1 / step) * (slope * slope - energy)
                layer -= rate * momentum / (np.sqrt(energy) + 1e-6)
        print(f"epoch {epoch + 1}: loss {np.mean(losses):.3f}", flush=True)

    layers[0][:-1] /= scale[:, None]
    # With all classes equally likely beforehand, the outputs are log likelihoods.
    layers[-1][-1, silence] -= np.log(SILENCE_WEIGHT)
    (target / "network.bin").write_bytes(b"".join(layer.astype("<f4").tobytes() for layer in layers))
    (target / "network.json").write_text(json.dumps({"sizes": sizes, "phones": " ".join(sphinx.phones)}, indent=2) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
