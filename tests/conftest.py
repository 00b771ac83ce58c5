import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

ROOT = Path(__file__).parent.parent

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def shared_data():
    """Real laboratory files, which are not ours to ship."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        pytest.skip("the real laboratory files in ../shared/data are not here")
    return folder


@pytest.fixture
def cli(tmp_path):
    """Run the command in its own process, in an empty folder."""

    def run(*arguments, stdin=None, **options):
        command = [sys.executable, "-m", "soilrules", *map(str, arguments)]
        options = {"cwd": tmp_path, "timeout": 120, "encoding": "utf-8", **options}
        done = subprocess.run(command, input=stdin, capture_output=True, **options)
        assert "Traceback" not in str(done.stderr), done.stderr
        return done

    return run
