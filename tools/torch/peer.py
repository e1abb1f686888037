"""The PyTorch side of the benchmark. It answers one JSON request a line; see src/bench/peer.ts."""

import json
import statistics
import sys
import time

import torch

from graph_models import MODELS


def tensor(weight):
    return torch.tensor(weight["values"], dtype=torch.float32).view(weight["shape"])


def median_milliseconds(work, seconds):
    times, end = [], time.perf_counter() + seconds
    while len(times) < 3 or time.perf_counter() < end:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def training_step(case, variant, foreach):
    """Returns the step, and the loss and gradients at the case's weights."""
    weights = {name: tensor(weight) for name, weight in case["weights"].items()}
    trained = {name: weights[name].requires_grad_() for name in case["trained"]}
    model = MODELS[case["model"]](weights, case["batch"], case["options"], variant)
    optimizer = torch.optim.Adam(trained.values(), lr=1e-3, foreach=foreach)
    loss = model.loss()
    loss.backward()
    results = {name: weight.grad.flatten().tolist() for name, weight in trained.items()}

    def step():
        optimizer.zero_grad(set_to_none=True)
        model.loss().backward()
        optimizer.step()

    return step, {"loss": [loss.item()], **results}


def product(case):
    a, b = tensor(case["a"]), tensor(case["b"])
    a, b = (a.T if case["transposeA"] else a), (b.T if case["transposeB"] else b)
    out = a @ b
    return (lambda: torch.mm(a, b, out=out)), {"product": out.flatten().tolist()}


def load(case):
    """Returns the fastest way to do the case's work, its results and its name."""
    if case["kind"] == "product":
        return (*product(case), "mm")
    ways = [
        (*training_step(case, variant, foreach), variant)
        for variant in MODELS[case["model"]].variants
        for foreach in (False, True)
    ]
    return min(ways, key=lambda way: median_milliseconds(way[0], 0.15))


def main():
    work = None
    for line in sys.stdin:
        request = json.loads(line)
        if "load" in request:
            work, results, variant = load(request["load"])
            answer = {"results": results, "variant": variant}
        else:
            answer = {"milliseconds": median_milliseconds(work, request["seconds"])}
        print(json.dumps(answer), flush=True)


main()
