"""Writes numpy-cases.jsonl: data, and what NumPy computes from it. Needs Debian's python3-numpy."""
import json
from pathlib import Path

import numpy as np

QUANTILES = [0, 0.001, 0.1, 0.25, 1 / 3, 0.5, 0.75, 0.95, 0.999, 1]
random = np.random.default_rng(1)
DATA = {
    "one value": np.array([7.5]),
    "two values": np.array([0.1, 0.7]),
    "normal": random.normal(0, 10, 150).round(3),
    "log-normal": random.lognormal(0, 6, 150),
    "Pareto": random.pareto(0.5, 150).round(4),
    "mostly ties": random.zipf(2.5, 150).astype(float),
    "large and close": 1e9 + random.uniform(0, 1, 150).round(3),
}
cases = [
    {
        "name": name,
        "values": values.tolist(),
        "mean": values.mean(),
        "variance": values.var(),
        "sampleDeviation": values.std(ddof=1) if len(values) > 1 else None,
        "quantiles": [[q, np.quantile(values, q)] for q in QUANTILES],
    }
    for name, values in DATA.items()
]
Path(__file__).with_name("numpy-cases.jsonl").write_text("".join(json.dumps(case) + "\n" for case in cases))
