"""Turns clean synthetic sentences into what a field recorder would have heard, and that into the aligner's cepstra."""

import numpy as np
from scipy.fft import irfft, next_fast_len, rfft
from scipy.ndimage import maximum_filter1d, minimum_filter1d
from scipy.signal import oaconvolve, resample_poly

from rooms import BANDS, TO_CEPSTRA

RATE, HOP, WINDOW, FFT_SIZE = 16_000, 160, 410, 512
SCENE_SECONDS = 8
UNKNOWN = -1


def decibels(level: float) -> float:
    return 10 ** (level / 20)


def triangles(random: np.random.Generator) -> np.ndarray:
    """The bands of lib/align/cepstra.ts, bent a little as by another vocal tract."""
    mels = np.linspace(np.log1p(130 / 700), np.log1p(6800 / 700), BANDS + 2)
    bend = np.interp(np.arange(BANDS + 2), [0, 6, 13, 20, 26], random.normal(0, 0.035, 5))
    corners = np.round(700 * np.expm1(mels) * np.exp(bend) * FFT_SIZE / RATE)
    bins = np.arange(FFT_SIZE // 2 + 1)
    shapes = [np.interp(bins, corners[at : at + 3], [0, 1, 0]) / (corners[at + 2] - corners[at]) for at in range(BANDS)]
    return np.array(shapes, np.float32).T


def cepstra_of(samples: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """Less the mean of the sound that stands clear of the background, as in lib/align/features.ts."""
    padded = np.pad(samples[1:] - 0.97 * samples[:-1], (WINDOW - HOP) // 2 + 1)
    frames = np.lib.stride_tricks.sliding_window_view(padded, WINDOW)[::HOP] * np.hamming(WINDOW).astype(np.float32)
    spectra = rfft(frames, FFT_SIZE)
    bands = (spectra.real**2 + spectra.imag**2) @ triangles(random)
    cepstra = np.log(bands + bands.max() * 3e-7) @ TO_CEPSTRA
    level = cepstra[:, 0] / (5 * np.log(10) / 10)
    smooth = np.convolve(np.pad(level, (4, 5), "edge"), np.full(10, 0.1), "valid")
    background = np.maximum(minimum_filter1d(smooth, 400), maximum_filter1d(smooth, 400) - 28)
    mean = np.average(cepstra, 0, np.clip((level - background - 3) / 6, 0, 1) + 1e-4)
    return (cepstra - mean + random.standard_normal(len(mean)) * cepstra.std(0) * 0.1).astype(np.float32)


def coloured(samples: np.ndarray, random: np.random.Generator, spread: float, tilt: float = 0) -> np.ndarray:
    """Through a smooth random filter, at unit power. `tilt` is the fall in decibels from the lowest band to the highest."""
    size = next_fast_len(len(samples), real=True)
    knots = RATE / 2 * (np.geomspace(1, 30, 9) - 1) / 29
    gains = decibels(random.normal(0, spread, 9) - np.linspace(0, tilt, 9))
    filtered = irfft(rfft(samples, size) * np.interp(np.linspace(0, RATE / 2, size // 2 + 1), knots, gains).astype(np.float32), size)
    return filtered[: len(samples)] / (filtered.std() + 1e-9)


def wandering(length: int, seconds: float, spread: float, random: np.random.Generator) -> np.ndarray:
    """A gain that drifts by `spread` decibels in about so many seconds."""
    knots = decibels(random.normal(0, spread, int(length / RATE / seconds) + 2))
    return np.interp(np.linspace(0, len(knots) - 1, length // HOP + 1), np.arange(len(knots)), knots).astype(np.float32).repeat(HOP)[:length]


def pause(random: np.random.Generator) -> np.ndarray:
    """Silence, which may hold a breath, a knock or a bird."""
    samples = np.zeros(int(RATE * random.uniform(0.02, 1.2)), np.float32)
    length = int(len(samples) * random.uniform(0.2, 1))
    if length > 800 and random.random() < 0.5:
        time = np.arange(length) / RATE
        noise = coloured(random.standard_normal(length, np.float32), random, 7, random.uniform(-5, 25))
        chirp = np.sin(2 * np.pi * time * (random.uniform(900, 4500) + random.normal(0, 800) * time))
        kinds = [(noise * np.hanning(length), -22), (noise * np.exp(-time / random.uniform(0.003, 0.04)), -8), (chirp * np.hanning(length), -18)]
        sound, level = kinds[random.choice(3, p=[0.55, 0.3, 0.15])]
        samples[-length:] = sound * decibels(level + random.normal(0, 6))
    return samples


def from_a_distance(speech: np.ndarray, random: np.random.Generator, decay: float) -> np.ndarray:
    """With the echoes of a room in which they take `decay` seconds to die away."""
    sound = speech * wandering(len(speech), random.uniform(0.15, 1.5), random.uniform(1, 5), random)
    if decay > 0:
        time = np.arange(int(decay * RATE)) / RATE
        response = coloured(random.standard_normal(len(time), np.float32), random, 2, 5) * decibels(-60 * time / decay)
        response *= decibels(-random.uniform(-2, 16)) / np.linalg.norm(response)
        response[:40] = 0
        response[0] = 1
        sound = oaconvolve(sound, response.astype(np.float32))[: len(speech)]
    return coloured(sound, random, 3, random.normal(0, 5))


def recorded(sound: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """With noise, and perhaps through a telephone."""
    length = len(sound)
    noise = coloured(random.standard_normal(length, np.float32), random, 5, random.uniform(0, 35))
    noise *= wandering(length, random.uniform(0.2, 3), random.uniform(0, 3), random)
    sound = coloured(sound, random, 3, random.normal(0, 4)) + noise * decibels(-random.triangular(3, 17, 55))
    if random.random() < 0.3:
        size = next_fast_len(length, real=True)
        spectrum = rfft(sound, size)
        spectrum[int(random.triangular(3300, 3500, 5500) * size / RATE) :] *= decibels(-random.uniform(30, 80))
        spectrum[: int(random.uniform(0, 320) * size / RATE)] *= 0.03
        sound = irfft(spectrum, size)[:length]
    return sound.astype(np.float32)


def turn(sentences: list, seconds: float, phones: list[str], random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """At least so many seconds of one voice's sentences, and the class of each 10 ms."""
    silence = 3 * len(phones)
    parts, classes, ends, done = [], [], [], 0.0
    while done < seconds:
        samples, said = sentences[random.integers(len(sentences))]
        parts += [pause(random), samples.astype(np.float32)]
        start = done = done + len(parts[-2]) / RATE
        classes.append(silence)
        ends.append(start)
        for phone, end in said:
            first = 3 * phones.index(phone) if phone in phones else None
            classes += [silence if phone == "SIL" else UNKNOWN] * 3 if first is None else [first, first + 1, first + 2]
            ends += list(np.linspace(ends[-1], start + min(end, len(samples) / RATE), 4)[1:])
        done += len(samples) / RATE
    # Played faster or slower, it is a smaller or a larger person.
    stretch = random.integers(17, 24)
    speech = resample_poly(np.concatenate(parts), stretch, 20).astype(np.float32)
    frames = len(speech) // HOP
    times = (np.arange(frames) + 0.5) * HOP / RATE * 20 / stretch
    return speech[: frames * HOP], np.array([*classes, silence])[np.searchsorted(ends, times)]


def scene(voices: list[list], phones: list[str], random: np.random.Generator) -> tuple[np.ndarray, np.ndarray]:
    """A turn of each voice, some nearer the microphone than others, as cepstra with the class of each frame."""
    decay = random.uniform(0.1, 0.7) * (random.random() < 0.6)
    turns = [turn(voice, SCENE_SECONDS / len(voices), phones, random) for voice in voices]
    sound = np.concatenate([from_a_distance(speech, random, decay) * decibels(random.normal(0, 5)) for speech, _ in turns])
    classes = np.concatenate([own for _, own in turns])
    return cepstra_of(recorded(sound, random), random)[: len(classes)], classes
