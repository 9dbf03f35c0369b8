"""The public interface as plain data, and what a later one has broken of it."""

import inspect

import numpy as np
from support import analyse, opened, point_layer, run

from helmert_plugin import core

SITE = np.array([[0, 0, 5], [200, 0, 9], [200, 200, 2], [0, 200, 30], [100, 80, 14], [40, 130, 21]], float)
MODELS = (
    *("similarity", "rigid", "two_scales_target", "two_scales_source", "affine"),
    *("similarity_3d", "rigid_3d", "shift", "shift_3d", "height"),
)
METHODS = ("consensus", "two_sigma", "snooping", "none")
FIELD_TYPES = {2: "Int", 4: "LongLong", 6: "Double", 10: "String", 14: "Date", 16: "DateTime"}  # Qt's numbers.


def describe(provider, folder):
    """The whole interface, in a form that JSON can hold."""
    return {
        "algorithms": {algorithm.id(): _algorithm(algorithm) for algorithm in provider.algorithms()},
        "fields": _fields(folder),
        "python": _python(),
    }


def breaks(released, current, path=""):
    """Yield what has gone or changed. A dict may gain keys and a list may grow at its end."""
    if isinstance(released, dict):
        for key, value in released.items():
            yield from breaks(value, current[key], f"{path}/{key}") if key in current else [f"{path}/{key} is gone"]
        # A saved model lacks a new parameter, and QGIS 3.22 refuses it for that even if the parameter has a default.
        if path.endswith(("/parameters", "/arguments")):
            added = current.keys() - released.keys()
            yield from (f"{path}/{key} is new and not optional" for key in added if not current[key]["optional"])
    elif isinstance(released, list):
        if current[: len(released)] != released:
            yield f"{path} was {released}, and is {current}"
    elif path.endswith("/required") and not current:
        return  # What was required may become optional.
    elif released != current:
        yield f"{path} was {released!r}, and is {current!r}"


def _algorithm(algorithm):
    return {
        "parameters": {each.name(): _parameter(each) for each in algorithm.parameterDefinitions()},
        "outputs": {each.name(): each.type() for each in algorithm.outputDefinitions()},
    }


def _parameter(parameter):
    optional = bool(parameter.flags() & parameter.Flag.FlagOptional)
    default = parameter.defaultValue()
    described = {
        "type": parameter.type(),
        "default": default,
        "optional": optional,
        "required": not optional and default is None,
    }
    return {**described, "options": parameter.options()} if parameter.type() == "enum" else described


def _fields(folder):
    saved, listed = str(folder / "fit.json"), folder / "list.csv"
    pair = analyse(SITE, SITE + 1, PARAMETERS=saved)
    epochs = point_layer(
        np.vstack([SITE] * 3), list("ABCDEF") * 3, day=np.repeat(["2020-01-01", "2021-01-01", "2022-01-01"], 6)
    )
    temporary = "TEMPORARY_OUTPUT"
    many = run("series", INPUT=epochs, ID="id", EPOCH="day", SIGMA=0.001, DISPLACEMENTS=temporary, VELOCITIES=temporary)
    listed.write_text("id,east,north,height,sx,sy,sz\nA,100.5,200.5,10.5,0.001,0.001,0.002\n")
    layers = {
        "deformation/TRANSFORMED": pair["TRANSFORMED"],
        "deformation/DISPLACEMENTS": pair["DISPLACEMENTS"],
        "series/DISPLACEMENTS": many["DISPLACEMENTS"],
        "series/VELOCITIES": many["VELOCITIES"],
        "apply/OUTPUT": run("apply", INPUT=point_layer(SITE), PARAMETERS=saved, ACCURACY=True, OUTPUT=temporary)[
            "OUTPUT"
        ],
        "import/OUTPUT": run("import", INPUT=str(listed), OUTPUT=temporary)["OUTPUT"],
    }
    return {
        name: {field.name(): FIELD_TYPES[int(field.type())] for field in opened(layer).fields()}
        for name, layer in layers.items()
    }


def _python():
    moved = SITE[:, :2] + np.eye(6, 2)[::-1] * [0.1, 0]
    analysis = core.find_stable(moved, SITE[:, :2], source_sigma=0.001, target_sigma=0.001)
    fit = analysis.fit
    records = (fit.parameters["scale"], fit.global_test(), analysis.removals[0])
    return {
        "names": {name: "class" if inspect.isclass(getattr(core, name)) else "function" for name in core.__all__},
        "calls": {
            name: _signature(getattr(core, name)) for name in ("fit", "find_stable", "seven_parameters", "Transform")
        },
        "attributes": {type(result).__name__: _attributes(result) for result in (analysis, fit, fit.transform)},
        "records": {type(record).__name__: list(record._fields) for record in records},
        "errors": {"HelmertError is a ValueError": issubclass(core.HelmertError, ValueError)},
        "methods": {
            name: core.find_stable(moved, SITE[:, :2], method=name, source_sigma=0.001).method for name in METHODS
        },
        "models": {name: _model(name) for name in MODELS},
    }


def _model(name):
    points = SITE[:, : 1 if name == "height" else 3 if name.endswith("3d") else 2]
    fit = core.fit(points, points + 1, name)
    return {"name": fit.model, "units": {key: parameter.unit for key, parameter in fit.parameters.items()}}


def _attributes(result):
    values = {name: getattr(result, name) for name in dir(result) if not name.startswith("_")}
    return {name: {"call": _signature(value)} if callable(value) else {"call": None} for name, value in values.items()}


def _signature(function):
    parameters = inspect.signature(function).parameters.values()
    return {
        "positional": [each.name for each in parameters if each.kind is each.POSITIONAL_OR_KEYWORD],
        "arguments": {
            each.name: {
                "optional": each.default is not each.empty,
                "required": each.default is each.empty,
                "default": None if each.default is each.empty or callable(each.default) else each.default,
            }
            for each in parameters
        },
    }
