"""The PyTorch side of the benchmark. It answers one JSON request a line; see src/bench/peer.ts."""

import importlib
import json
import statistics
import sys
import time

import torch

from layers import draws

TRIAL_SECONDS = 0.2


def tensor(weight, precision="float32"):
    return torch.tensor(weight["values"], dtype=getattr(torch, precision)).view(weight["shape"])


def median_milliseconds(work, seconds):
    times, end = [], time.perf_counter() + seconds
    while not times or time.perf_counter() < end:
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return 1000 * statistics.median(times)


def fastest_adam(parameters, rate):
    """With a loop over the parameters or with `foreach`, whichever is faster on copies of them."""
    copies = [parameter.detach().clone() for parameter in parameters]
    for copy in copies:
        copy.grad = torch.ones_like(copy)

    def trial(foreach):
        return median_milliseconds(torch.optim.Adam(copies, foreach=foreach).step, 0.03)

    return torch.optim.Adam(parameters, lr=rate, foreach=min((False, True), key=trial))


def model_of(case):
    return importlib.import_module(f"models.{case['model']}").Model


def training_step(model_class, case, variant):
    """Returns the step, and the loss, the gradients and the state at the case's weights."""
    weights = {name: tensor(each, case["precision"]) for name, each in case["weights"].items()}
    trained = {name: weights[name].requires_grad_() for name in case["trained"]}
    model = model_class(weights, case["inputs"], case["options"], variant)

    draws.recorded = iter(case["draws"])
    loss = model.loss()
    loss.backward()
    results = {"loss": loss.detach()}
    for name, weight in trained.items():
        results[name] = torch.zeros_like(weight) if weight.grad is None else weight.grad.clone()
    model.after()
    state = {name: value.detach().clone() for name, value in model.state().items()}
    draws.recorded = None

    parameters = [each for each in weights.values() if each.requires_grad]  # a model may add some
    optimizer = fastest_adam(parameters, case["optimizer"]["learningRate"])
    clip_norm = case["optimizer"].get("clipNorm")

    def step():
        optimizer.zero_grad(set_to_none=True)
        model.loss().backward()
        if clip_norm is not None:
            torch.nn.utils.clip_grad_norm_(parameters, clip_norm)
        optimizer.step()
        model.after()

    return step, results, state


def product(case):
    a, b = tensor(case["a"]), tensor(case["b"])
    a, b = (a.T if case["transposeA"] else a), (b.T if case["transposeB"] else b)
    out = a @ b
    return (lambda: torch.mm(a, b, out=out)), {"product": out}, {}


def lists(tensors):
    """JSON has no NaN, so it goes as a number that agrees with nothing."""
    return {name: value.flatten().nan_to_num(1e30).tolist() for name, value in tensors.items()}


def load(case, variants):
    """Returns the fastest way to do the case's work, and the answer that describes it."""
    if case["kind"] == "product":
        ways = {"mm": product(case)}
    else:
        model_class = model_of(case)
        names = variants or model_class.variants
        ways = {name: training_step(model_class, case, name) for name in names}
    times = {name: median_milliseconds(way[0], TRIAL_SECONDS) for name, way in ways.items()}
    best = min(times, key=times.get)
    work, results, state = ways[best]
    return work, {
        "results": lists(results),
        "state": lists(state),
        "variant": best,
        "milliseconds": times,
        "hasFloat64": case.get("precision") == "float32",
    }


def in_float64(case, variant):
    """The compared pass again, with every tensor in float64."""
    torch.set_default_dtype(torch.float64)
    _, results, state = training_step(model_of(case), {**case, "precision": "float64"}, variant)
    torch.set_default_dtype(torch.float32)
    return {"results": lists(results), "state": lists(state)}


def main():
    work = None
    for line in sys.stdin:
        request = json.loads(line)
        if "load" in request:
            work, answer = load(request["load"], request.get("variants"))
        elif "inFloat64" in request:
            answer = in_float64(request["inFloat64"], request["variant"])
        else:
            answer = {"milliseconds": median_milliseconds(work, request["seconds"])}
        print(json.dumps(answer), flush=True)


if __name__ == "__main__":
    main()
