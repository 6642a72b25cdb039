"""Sotto's name model: summed feature embeddings, two convolutions and a bidirectional LSTM."""

import torch
from torch import Tensor, nn
from torch.nn import functional

EMBEDDING_WIDTH = 64
WIDTH = 128
MEMORY_WIDTH = 96
DROPOUT = 0.25


def dropout(values: Tensor, training: bool) -> Tensor:
    """Drops the same channels all along a window, which is far cheaper to draw on a CPU."""
    if not training:
        return values
    kept = torch.rand(values.shape[0], 1, values.shape[2]) >= DROPOUT
    return values * (kept / (1 - DROPOUT))


def bag(ids: Tensor, rows: Tensor) -> Tensor:
    """Sums the rows of each token's features. Id 0 is an empty slot."""
    flat = ids.flatten(0, 1)
    used = flat > 0
    counts = used.sum(1)
    summed = functional.embedding_bag(flat[used], rows, counts.cumsum(0) - counts, mode="sum")
    return summed.view(*ids.shape[:2], -1)


class Convolution(nn.Module):
    """Lets each token see its two neighbours."""

    def __init__(self) -> None:
        super().__init__()
        self.norm = nn.LayerNorm(WIDTH)
        self.convolution = nn.Conv1d(WIDTH, WIDTH, 3, padding=1)

    def forward(self, values: Tensor) -> Tensor:
        seen = self.convolution(dropout(self.norm(values), self.training).transpose(1, 2))
        return values + functional.relu(seen.transpose(1, 2))


class NameModel(nn.Module):
    def __init__(self, features: int, spelling_slots: int, labels: int) -> None:
        super().__init__()
        self.spelling_slots = spelling_slots
        self.register_buffer("table", torch.randn(features, EMBEDDING_WIDTH) * 0.05)
        self.word = nn.Sequential(nn.Linear(2 * EMBEDDING_WIDTH, WIDTH), nn.ReLU(), nn.Linear(WIDTH, WIDTH))
        self.near = nn.Sequential(Convolution(), Convolution(), nn.LayerNorm(WIDTH))
        self.far = nn.LSTM(WIDTH, MEMORY_WIDTH, batch_first=True, bidirectional=True)
        self.out = nn.Linear(WIDTH + 2 * MEMORY_WIDTH, labels)

    def classify(self, spelling: Tensor, facts: Tensor) -> Tensor:
        words = torch.cat([dropout(spelling, self.training), facts], 2)
        near = self.near(words + self.word(words))
        far, _ = self.far(dropout(near, self.training))
        return self.out(dropout(torch.cat([near, far], 2), self.training))

    def forward(self, ids: Tensor, rows: Tensor) -> Tensor:
        """`ids` point into `rows`, which is the table or the part of it that a batch needs."""
        slots = self.spelling_slots
        return self.classify(bag(ids[..., :slots], rows), bag(ids[..., slots:], rows))


class Exported(nn.Module):
    """The same model with its table in 8 bits, and in operators that every ONNX runtime has."""

    def __init__(self, model: NameModel) -> None:
        super().__init__()
        self.model = model
        table = model.table.detach().clone()
        table[0] = 0
        scales = table.abs().amax(1, keepdim=True).clamp(min=1e-8) / 127
        self.register_buffer("scales", scales)
        self.register_buffer("rows", (table / scales).round().to(torch.int8))

    def forward(self, input_ids: Tensor) -> Tensor:
        # The runtime multiplies the table out once, when it loads the model.
        rows = functional.embedding(input_ids, self.rows.float() * self.scales)
        slots = self.model.spelling_slots
        return self.model.classify(rows[:, :, :slots].sum(2), rows[:, :, slots:].sum(2))
