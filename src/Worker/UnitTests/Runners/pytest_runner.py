"""Runs one test function with pytest. UnitTestRun describes the protocol."""

import io
import os
import sys
from collections.abc import Iterator
from typing import Any

import pytest


class Plugin:
    def __init__(self, owner: str, function: str, own_files: list[str]) -> None:
        self.owner = owner
        self.function = function
        self.own_files = own_files
        self.failures: list[str] = []
        self.found = 0
        self.passed = 0

    def pytest_sessionstart(self) -> None:
        # By now pytest's own report is bound to the discarded stream.
        sys.stdout = sys.__stdout__

    def pytest_collectreport(self, report: pytest.CollectReport) -> None:
        if not report.passed:
            self.failures.append(f"RTE\n{report.longreprtext}")

    def pytest_collection_modifyitems(self, items: list[pytest.Function]) -> None:
        items[:] = [item for item in items if self.is_wanted(item)]
        self.found = len(items)

    @pytest.hookimpl(hookwrapper=True)  # type: ignore[misc]
    def pytest_runtest_makereport(self, item: pytest.Item, call: pytest.CallInfo[None]) -> Iterator[None]:
        # pytest's own hooks replace unittest's SkipTest, and with it the place where it was raised.
        raised = call.excinfo
        outcome: Any = yield
        report = outcome.get_result()
        error = call.excinfo
        # A test may skip one of its cases, but the submission may not.
        is_escape = report.skipped and raised is not None and self.was_skipped_by_submission(raised)
        if report.failed or is_escape:
            is_assertion = error is None or error.errisinstance((AssertionError, pytest.fail.Exception))
            ending = "" if error is None or is_assertion else f"\n{error.typename}"
            self.failures.append(f"{'WA' if is_assertion else 'RTE'}\n{item.name}\n{report.longreprtext}{ending}")
        elif call.when == "call" and (report.passed or hasattr(report, "wasxfail")):
            self.passed += 1

    def is_wanted(self, item: pytest.Function) -> bool:
        owners = [each.__name__ for each in item.cls.__mro__] if getattr(item, "cls", None) else [""]
        return getattr(item, "originalname", None) == self.function and self.owner in owners

    def was_skipped_by_submission(self, error: pytest.ExceptionInfo[BaseException]) -> bool:
        paths = [os.path.relpath(entry.path, "/program") for entry in error.traceback]
        is_skip = error.errisinstance((pytest.skip.Exception, pytest.xfail.Exception)) or error.typename == "SkipTest"
        return is_skip and any(not path.startswith("../") and path not in self.own_files for path in paths)

    def find_failure(self) -> str | None:
        if self.failures:
            return self.failures[0]
        if self.found == 0:
            return "JE\npytest does not find this test."
        return None if self.passed > 0 else "WA\nThe test was skipped."


def main() -> None:
    passed, failed, test = sys.stdin.read().split("\n")[:3]
    # The submission must not be able to read the request again.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    output = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace")

    path, owner, function = test.rsplit("::", 2)
    with open("/program/.judge/test_files.txt", encoding="utf-8") as listing:
        plugin = Plugin(owner, function, listing.read().split("\n"))
    os.environ["PYTEST_DISABLE_PLUGIN_AUTOLOAD"] = "1"
    sys.path.append("/program")
    sys.stdout = io.StringIO()
    options = "-c /dev/null --rootdir=/program --confcutdir=/program --capture=no --tb=short --exitfirst"
    status = pytest.main([*options.split(), "-p", "no:cacheprovider", f"/program/{path}"], plugins=[plugin])

    # pytest refuses to start if conftest.py fails, as it does when it imports a submission that fails.
    is_refused = status == pytest.ExitCode.USAGE_ERROR and not plugin.failures
    failure = "RTE\nThe tests could not be loaded." if is_refused else plugin.find_failure()
    sys.__stdout__.flush()
    output.write(f"\n{passed}\n" if failure is None else f"\n{failed} {failure}")
    output.flush()
    os._exit(0)


main()
