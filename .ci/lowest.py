"""Print each dependency at the lowest version that pyproject.toml allows, as constraints for pip."""

import re
import sys
import tomllib
from pathlib import Path

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
for dependency in project["dependencies"]:
    lowest = re.match(r"([\w.-]+)>=([\w.]+)", dependency) or sys.exit(f"{dependency} has no lowest version.")
    print(f"{lowest[1]}=={lowest[2]}")
