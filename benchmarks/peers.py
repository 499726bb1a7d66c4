"""Times the max-spectrum extremal index in vectorised NumPy. Prints its name, the seconds a call, and the answer."""
import timeit

import numpy as np

INNER, OUTER, SCALE = 25, 500, 5
values = np.fromfile("benchmarks/target/data/armax", ">f8")


def spectra(rows):
    """Returns the mean block maximum of each row at each scale."""
    means = []
    while rows.shape[1] > 1:
        rows = np.maximum(rows[:, 0::2], rows[:, 1::2])
        means.append(rows.mean(axis=1))
    return np.array(means).T


def theta():
    logs = np.log2(values)
    observed = spectra(logs[None, :])[0]
    scales = np.arange(1, len(observed) + 1)
    slopes = np.array([np.polyfit(scales[j:-1], observed[j:-1], 1, w=2.0 ** (-scales[j:-1] / 2))[0] for j in range(len(scales) - 2)])
    random = np.random.default_rng(1)
    estimates = []
    for _ in range(OUTER):
        lifts = (spectra(random.permuted(np.tile(logs, (INNER, 1)), axis=1)) - observed)[:, :-2]
        mean_lift = np.maximum(lifts, 0).sum(axis=0) / np.maximum((lifts > 0).sum(axis=0), 1)
        estimates.append(2 ** (-mean_lift / slopes))
    return np.median(estimates, axis=0)[SCALE - 1]


print("maxSpectrum", min(timeit.repeat(theta, number=1, repeat=3)), theta())
