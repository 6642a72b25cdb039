"""Makes clean frames sound as if other people had spoken them, in noise and through poor microphones."""

import numpy as np

BANDS, CEPSTRA, LIFTER = 25, 13, 22
ORDER, BAND = np.arange(CEPSTRA), np.arange(BANDS)
COSINES = np.cos(np.pi * np.outer(BAND + 0.5, ORDER) / BANDS) * np.sqrt(np.where(ORDER, 2, 1) / BANDS)
LIFT = 1 + LIFTER / 2 * np.sin(np.pi * ORDER / LIFTER)
TO_CEPSTRA = (COSINES * LIFT).astype(np.float32)
TO_BANDS = (COSINES / LIFT).T.astype(np.float32)
NEPERS_PER_DECIBEL = np.log(10) / 10
# How much the log energy of steady noise varies: in itself, and in its two differences.
NOISE_SPREAD = np.array([1, 1.4, 2], np.float32)[:, None] * np.linspace(0.6, 0.3, BANDS, dtype=np.float32)


def curve(random: np.random.Generator, decibels: float) -> np.ndarray:
    """A smooth random colouring of the bands."""
    return (COSINES[:, 1:6] @ (random.standard_normal(5) / np.arange(1, 6))) * 3 * decibels * NEPERS_PER_DECIBEL


def in_a_room(frames: np.ndarray, is_speech: np.ndarray, random: np.random.Generator) -> np.ndarray:
    """All the frames get one voice, noise and microphone. The mean of their louder speech is then taken off."""
    places = np.clip(BAND + random.normal(0, 0.45) * np.minimum(1, (BAND + 1) / 8), 0, BANDS - 1)
    warp = np.maximum(0, 1 - np.abs(BAND[:, None] - places))
    bands = (frames.reshape(-1, CEPSTRA) @ (TO_BANDS @ warp).astype(np.float32)).reshape(-1, 3, BANDS)
    # Echoes and slow speech blur change.
    bands *= np.array([random.uniform(0.8, 1.1), *[random.uniform(0.7, 1.15)] * 2], np.float32)[:, None]

    level = np.log(np.exp(bands[is_speech, 0]).mean(0))
    floor = level + curve(random, 5) - random.uniform(6, 50) * NEPERS_PER_DECIBEL
    if random.random() < 0.2:
        floor[random.integers(19, 23) :] += 40 * NEPERS_PER_DECIBEL
    noise = NOISE_SPREAD * random.uniform(0.7, 1.6) * random.standard_normal(bands.shape, np.float32)
    noise[:, 0] += floor
    share = 1 / (1 + np.exp(noise[:, :1] - bands[:, :1]))
    mixed = share * bands + (1 - share) * noise
    mixed[:, 0] = np.logaddexp(bands[:, 0], noise[:, 0])

    cepstra = (mixed.reshape(-1, BANDS) @ TO_CEPSTRA).reshape(-1, 3, CEPSTRA)
    speech = cepstra[is_speech, 0]
    mean = speech[speech[:, 0] > np.quantile(speech[:, 0], random.uniform(0, 0.4))].mean(0)
    cepstra[:, 0] -= mean + random.standard_normal(CEPSTRA) * speech.std(0) * 0.15
    return cepstra.reshape(len(frames), -1)
