"""Check the shipped rulebook and list its series while the wheel is built, so that no first question has to."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class Prebuild(BuildHookInterface):
    def initialize(self, version, build_data):
        if version == "editable":
            return
        self._scratch = tempfile.TemporaryDirectory()
        engine = str(Path(self.root, "engine"))
        script = f"import sys; sys.path.insert(0, {engine!r}); from thirdfriday.opening import prebuild; prebuild()"
        subprocess.run(
            [sys.executable, "-B", "-c", script], env=os.environ | {"THIRDFRIDAY_CACHE": self._scratch.name}, check=True
        )
        build_data["force_include"][self._scratch.name] = "thirdfriday/_data/prebuilt"

    def finalize(self, version, build_data, artifact_path):
        if version != "editable":
            self._scratch.cleanup()
