"""The import directions of docs/architecture.md, and knowledge kept out of Python."""

import ast
import re
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
MAY_IMPORT = {
    "rules": set(),
    "engine": {"rules"},
    "kb": {"rules", "engine"},
    "migrations": {"kb"},
    "guardspec": {"rules", "engine", "kb"},
}


# Within a package, each folder or module imports only those after it.
LAYERS = {
    "engine": ["queries", "reporting", "solving", "wording", "planning", "formulas", "results", "lazy"],
    "guardspec": [
        *("__main__", "cli", "manual", "http", "scheduling", "tabulating", "submittal", "api"),
        *("output", "workspace", "deciding", "reading", "tuning", "errors"),
    ],
}


def imports_in(path):
    found = set()
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.Import):
            found.update(alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            found.update(f"{node.module}.{alias.name}" for alias in node.names)
    return found


def imported_by(package):
    return {name.partition(".")[0] for path in (ROOT / package).rglob("*.py") for name in imports_in(path)}


@pytest.mark.parametrize("package", LAYERS)
def test_imports_between_folders_point_one_way(package):
    layers, upward = LAYERS[package], []
    for path in set((ROOT / package).rglob("*.py")) - {ROOT / package / "__init__.py"}:
        own = path.relative_to(ROOT / package).parts[0].removesuffix(".py")
        assert own in layers, f"{path} belongs in one of the folders"
        above = tuple(f"{package}.{layer}." for layer in layers[: layers.index(own)])
        upward += [(path.name, name) for name in imports_in(path) if f"{name}.".startswith(above)]
    assert upward == []


def test_no_modules_of_the_engine_import_each_other_in_a_circle():
    paths = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in (ROOT / "engine").rglob("*.py")}
    graph = {
        module: {each for name in imports_in(path) for each in (name, name.rpartition(".")[0]) if each in paths}
        for module, path in paths.items()
    }
    assert len(list(TopologicalSorter(graph).static_order())) == len(paths)


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_one_way(package):
    assert imported_by(package) & {*MAY_IMPORT, "tests", "benchmarks"} <= MAY_IMPORT[package] | {package}


@pytest.mark.parametrize("package", ["rules", "engine"])
def test_the_engine_does_no_input_or_output(package):
    assert not imported_by(package) & {"os", "io", "pathlib", "socket", "subprocess", "sqlalchemy", "yaml", "sys"}


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_python_names_no_shipped_product(package, catalogue):
    named = re.compile("|".join(map(re.escape, catalogue.products)), re.IGNORECASE)
    assert [path.name for path in (ROOT / package).rglob("*.py") if named.search(path.read_text())] == []
