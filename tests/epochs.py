"""A layer of many epochs with planted movements, which many tests share."""

import numpy as np
from planted import UTM, turn
from support import point_layer, run

YEARS = np.arange(2015, 2023)


SITE = np.random.default_rng(70).uniform(0, 400, (12, 2))


def movement():
    """P0 creeps, P1 jumps in 2019 and P2 accelerates. Shape (epochs, points, 2)."""
    time, moves = YEARS - YEARS[0], np.zeros((len(YEARS), len(SITE), 2))
    moves[:, 0] = np.outer(time, [0.003, -0.004])
    moves[4:, 1] = [0, 0.03]
    moves[:, 2, 0] = 0.001 * time**2
    return moves


def epochs_layer(moves, absent=(), noise=0.0, labels=None, reference=0):
    """Every epoch but the reference is in a frame of its own. `absent` holds (epoch, point) pairs."""
    rng, labels = np.random.default_rng(71), YEARS.tolist() if labels is None else labels
    table = []
    for epoch, label in enumerate(labels):
        places = SITE + moves[epoch] + rng.normal(0, noise, SITE.shape)
        places = (
            places + UTM[:2] if epoch == reference else places @ turn(rng.uniform(-180, 180)) + rng.uniform(0, 5000, 2)
        )
        table += [(place, f"P{point}", label) for point, place in enumerate(places) if (epoch, point) not in absent]
    places, ids, when = zip(*table[::-1])
    return point_layer(places, ids, when=when)


def series(layer, log=None, **parameters):
    outputs = {"DISPLACEMENTS": "TEMPORARY_OUTPUT", "VELOCITIES": "TEMPORARY_OUTPUT"}
    return run("series", log, **{"INPUT": layer, "ID": "id", "EPOCH": "when", "SIGMA": 0.001, **outputs, **parameters})
