"""Trains the name model on what examples.ts wrote, and exports it in the Hugging Face layout."""

import argparse
import json
import time
from pathlib import Path
from typing import Any

import numpy
import torch
from torch import Tensor

from network import Exported, NameModel

SEED = 2026
WINDOW_TOKENS = 64
BATCH_WINDOWS = 32
LEARNING_RATE = 4e-3
TABLE_LEARNING_RATE = 2e-2
WEIGHT_DECAY = 0.05
WARM_UP_SHARE = 0.04
# Hiding a word's spelling makes the model learn from its context and from the word lists.
WORD_DROPOUT = 0.25
NAME_DROPOUT = 0.3
AFFIX_DROPOUT = 0.25
# A missed name costs more than a wrong proposal.
NAME_WEIGHT = 2.0
SQUARES_KEPT = 0.995
OUTSIDE = 1


def read_rows(file: Path, slots: int) -> numpy.ndarray:
    return numpy.fromfile(file, dtype="<u2").reshape(-1, slots + 1)


def windows_of(rows: numpy.ndarray, offset: int) -> numpy.ndarray:
    count = len(rows) // WINDOW_TOKENS - 1
    return rows[offset : offset + count * WINDOW_TOKENS].reshape(count, WINDOW_TOKENS, -1)


def split(windows: numpy.ndarray) -> tuple[Tensor, Tensor]:
    rows = torch.from_numpy(windows.astype("int64"))
    return rows[..., :-1], rows[..., -1]


def loss_of(logits: Tensor, allowed: Tensor) -> Tensor:
    """Cross-entropy against a set of labels, since not every corpus labels everything."""
    forbidden = (allowed.unsqueeze(-1) & 2 ** torch.arange(logits.shape[-1])) == 0
    losses = logits.logsumexp(-1) - logits.masked_fill(forbidden, -1e4).logsumexp(-1)
    return (losses * torch.where(allowed & OUTSIDE == 0, NAME_WEIGHT, 1.0)).mean()


def hide_spelling(ids: Tensor, allowed: Tensor, spelling_slots: int) -> None:
    chance = torch.where(allowed & OUTSIDE == 0, NAME_DROPOUT, WORD_DROPOUT)
    ids[..., 0] *= torch.rand(allowed.shape) >= chance
    ids[..., 1:spelling_slots] *= torch.rand(*allowed.shape, spelling_slots - 1) >= AFFIX_DROPOUT


class TableOptimiser:
    """AdaGrad on the rows that a batch uses. Updating the whole table would double the time."""

    def __init__(self, table: Tensor) -> None:
        self.table = table
        self.squares = torch.full((len(table), 1), 1e-9)

    def take(self, ids: Tensor) -> tuple[Tensor, Tensor]:
        is_used = torch.zeros(len(self.table), dtype=torch.bool)
        is_used[ids.flatten()] = True
        is_used[0] = True
        self.used = is_used.nonzero().flatten()
        self.rows = self.table[self.used].requires_grad_()
        return (is_used.cumsum(0) - 1)[ids], self.rows

    def step(self, rate: float) -> None:
        squares = self.squares[self.used] * SQUARES_KEPT + self.rows.grad.square().mean(1, keepdim=True)
        self.squares[self.used] = squares
        self.table[self.used] = self.rows.detach() - rate * self.rows.grad / squares.sqrt()


def held_out_loss(model: NameModel, rows: numpy.ndarray) -> float:
    model.eval()
    with torch.no_grad():
        batches = [split(each) for each in numpy.array_split(windows_of(rows, 0), 32)]
        return float(numpy.mean([loss_of(model(ids, model.table), allowed) for ids, allowed in batches]))


def train(model: NameModel, folder: Path, slots: int, epochs: int) -> None:
    random = numpy.random.default_rng(SEED)
    passes = sorted(folder.glob("pass-*.bin"))
    held_out = read_rows(folder / "held-out.bin", slots)
    optimiser = torch.optim.AdamW(model.parameters(), betas=(0.9, 0.99), weight_decay=WEIGHT_DECAY)
    table = TableOptimiser(model.table)
    for epoch in range(epochs):
        model.train()
        rows = read_rows(passes[epoch % len(passes)], slots)
        windows = windows_of(rows, int(random.integers(WINDOW_TOKENS)))
        batches = numpy.array_split(random.permutation(len(windows)), len(windows) // BATCH_WINDOWS)
        total = 0.0
        for step, batch in enumerate(batches):
            done = (epoch + (step + 1) / len(batches)) / epochs
            pace = min(done / WARM_UP_SHARE, 1 - done)
            optimiser.param_groups[0]["lr"] = LEARNING_RATE * pace
            ids, allowed = split(windows[batch])
            hide_spelling(ids, allowed, model.spelling_slots)
            local_ids, used_rows = table.take(ids)
            loss = loss_of(model(local_ids, used_rows), allowed)
            optimiser.zero_grad(set_to_none=True)
            loss.backward()
            torch.nn.utils.clip_grad_norm_(model.parameters(), 1.0)
            optimiser.step()
            table.step(TABLE_LEARNING_RATE * pace)
            total += loss.item()
        print(
            f"epoch {epoch + 1}: loss {total / len(batches):.4f},",
            f"held out {held_out_loss(model, held_out):.4f}, {time.process_time():.0f} s",
            flush=True,
        )


def export(model: NameModel, layout: dict[str, Any], out: Path) -> None:
    (out / "onnx").mkdir(parents=True, exist_ok=True)
    axes = {0: "windows", 1: "tokens"}
    torch.onnx.export(
        Exported(model).eval(),
        torch.ones(1, WINDOW_TOKENS, layout["slots"], dtype=torch.int64),
        str(out / "onnx/model.onnx"),
        input_names=["input_ids"],
        output_names=["logits"],
        dynamic_axes={"input_ids": axes, "logits": axes},
        opset_version=14,
        do_constant_folding=False,
    )
    config = {"model_type": "custom", "id2label": dict(enumerate(layout["labels"]))}
    (out / "config.json").write_text(json.dumps(config, indent=2) + "\n")
    (out / "features.txt").write_text("\n".join(layout["features"]), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("examples", type=Path)
    parser.add_argument("out", type=Path)
    parser.add_argument("--epochs", type=int, default=8)
    args = parser.parse_args()
    torch.manual_seed(SEED)
    torch.set_num_threads(1)
    torch.set_flush_denormal(True)
    layout = json.loads((args.examples / "layout.json").read_text(encoding="utf-8"))
    model = NameModel(len(layout["features"]), layout["spellingSlots"], len(layout["labels"]))
    train(model, args.examples, layout["slots"], args.epochs)
    torch.save(model.state_dict(), args.examples / "weights.pt")
    export(model, layout, args.out)


if __name__ == "__main__":
    main()
