"""Runs a program with a counter before each of its statements, and saves the counts when it ends.

The counters go into the syntax tree as the program is loaded. A trace function would be several times
slower, and would turn off PyPy's compiler.
"""

import ast
import atexit
import builtins
import os
import signal
import sys
import types
from importlib.machinery import SourceFileLoader
from typing import Any, Callable

try:
    import _tracemalloc as tracemalloc
except ImportError:  # PyPy cannot tell the size of its heap.
    tracemalloc = None  # type: ignore[assignment]

PROGRAM_FOLDER = "/program/"

# The place of each counter, and its value. Floats come from a free list, which tracemalloc does not slow down.
sites: list[str] = []
counts: list[float] = []


def step(site: int) -> bool:
    counts[site] += 1.0
    return True


class Instrumenter(ast.NodeTransformer):
    def __init__(self, path: str) -> None:
        self.path = path

    def parse_at(self, place: Any, template: str) -> Any:
        """Parses a statement that uses a new counter for the line of `place`."""
        sites.append(f"{place.lineno} {self.path}")
        counts.append(0.0)
        statement = ast.parse(template.format(len(sites) - 1)).body[0]
        for node in ast.walk(statement):
            ast.copy_location(node, place)
        return statement

    def statement_for(self, place: Any) -> Any:
        return self.parse_at(place, "__judge_counts__[{}] += 1.0")

    def condition_for(self, place: Any) -> Any:
        return self.parse_at(place, "__judge_step__({})").value

    def visit(self, node: ast.AST) -> Any:
        self.generic_visit(node)
        if isinstance(node, ast.comprehension):
            node.ifs.insert(0, self.condition_for(node.target))
        elif isinstance(node, ast.Lambda):
            both = ast.BoolOp(ast.And(), [self.condition_for(node.body), node.body])
            node.body = ast.copy_location(both, node.body)
        elif isinstance(node, (ast.For, ast.AsyncFor, ast.While)):
            node.body.insert(0, self.statement_for(node))
        if isinstance(node, ast.stmt) and not is_declaration(node):
            return [self.statement_for(node), node]
        return node


def is_declaration(node: ast.stmt) -> bool:
    """These do nothing when they run, and some must stay first in their block."""
    return (
        isinstance(node, (ast.Global, ast.Nonlocal))
        or (isinstance(node, ast.ImportFrom) and node.module == "__future__")
        or (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant))
    )


def compile_counted(source: bytes, path: str) -> types.CodeType:
    tree = Instrumenter(path.removeprefix(PROGRAM_FOLDER)).visit(ast.parse(source, path))
    code: types.CodeType = compile(tree, path, "exec", dont_inherit=True)
    return code


def count_imported_files() -> None:
    compile_plain: Callable[..., types.CodeType] = SourceFileLoader.source_to_code

    def source_to_code(loader: Any, source: bytes, path: str, *others: Any, **options: Any) -> types.CodeType:
        if path.startswith(PROGRAM_FOLDER):
            return compile_counted(source, path)
        return compile_plain(loader, source, path, *others, **options)

    setattr(SourceFileLoader, "source_to_code", source_to_code)


def save(ending: str) -> None:
    signal.setitimer(signal.ITIMER_PROF, 0)
    peak_bytes = tracemalloc.get_traced_memory()[1] if tracemalloc else -1
    with open("/results/counts", "w", encoding="utf-8") as file:
        file.write(f"{ending} {peak_bytes}\n")
        file.writelines(f"{count:.0f} {site}\n" for count, site in zip(counts, sites) if count)


def stop(*_: object) -> None:
    save("stopped")
    os._exit(0)


def main() -> None:
    del sys.argv[0]
    path = sys.argv[0]
    sys.path[0] = os.path.dirname(path)
    with open(path, "rb") as source:
        code = compile_counted(source.read(), path)
    count_imported_files()
    vars(builtins).update(__judge_counts__=counts, __judge_step__=step)

    program = types.ModuleType("__main__")
    program.__file__ = path
    sys.modules["__judge__"], sys.modules["__main__"] = sys.modules["__main__"], program

    atexit.register(save, "finished")
    signal.signal(signal.SIGPROF, stop)
    signal.setitimer(signal.ITIMER_PROF, int(os.environ["JUDGE_STOP_AFTER_MS"]) / 1000)
    if tracemalloc:
        tracemalloc.start()
    exec(code, vars(program))


main()
