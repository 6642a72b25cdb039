"""Trains a plain network of rectified layers with Adam. A layer's last row is its bias."""

from collections.abc import Callable

import numpy as np

BATCH = 512


def gradients(layers: list[np.ndarray], inputs: np.ndarray, labels: np.ndarray) -> tuple[float, list[np.ndarray]]:
    """The cross-entropy and its gradient."""
    values = [inputs]
    for layer in layers[:-1]:
        values.append(np.maximum(0, values[-1] @ layer[:-1] + layer[-1]))
    scores = values[-1] @ layers[-1][:-1] + layers[-1][-1]
    error = np.exp(scores - scores.max(1, keepdims=True))
    error /= error.sum(1, keepdims=True)
    loss = -np.log(error[np.arange(len(labels)), labels] + 1e-9).mean()
    error[np.arange(len(labels)), labels] -= 1
    slopes = []
    for at in reversed(range(len(layers))):
        slopes.insert(0, np.vstack([values[at].T @ error, error.sum(0)]))
        if at > 0:
            error = (error @ layers[at][:-1].T) * (values[at] > 0)
    return loss, slopes


def learn(
    examples: Callable[[], tuple[np.ndarray, np.ndarray]], sizes: list[int], rounds: int, rate: float, random: np.random.Generator
) -> list[np.ndarray]:
    """Each round takes new `examples`. The outputs are log likelihoods: how common a class was is taken out."""
    layers = [
        np.vstack([random.normal(0, np.sqrt(2 / rows), (rows, columns)), np.zeros(columns)]).astype(np.float32)
        for rows, columns in zip(sizes, sizes[1:])
    ]
    momenta, energies = ([np.zeros_like(layer) for layer in layers] for _ in range(2))
    step, scale, counts = 0, None, np.ones(sizes[-1])
    for done in range(rounds):
        inputs, labels = examples()
        scale = inputs.std(0) if scale is None else scale
        inputs /= scale
        counts += np.bincount(labels, minlength=len(counts))
        batches = random.permutation(len(labels))[: len(labels) // BATCH * BATCH].reshape(-1, BATCH)
        losses = []
        for at, batch in enumerate(batches):
            loss, slopes = gradients(layers, inputs[batch], labels[batch])
            losses.append(loss)
            step += 1
            now = rate * min(step / 200, 1 - (done + at / len(batches)) / rounds)
            for layer, slope, momentum, energy in zip(layers, slopes, momenta, energies):
                momentum += 0.1 * (slope - momentum)
                energy += max(0.005, 1 / step) * (slope * slope - energy)
                layer -= now * momentum / (np.sqrt(energy) + 1e-6)
        print(f"round {done + 1}: loss {np.mean(losses):.3f}", flush=True)
    layers[0][:-1] /= scale[:, None]
    layers[-1][-1] -= np.log(counts / counts.mean())
    return layers
