"""Each module here is about one release, whose archive it names."""

import shutil

import pytest

import thirdfriday


@pytest.fixture(scope="module")
def release(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    shutil.unpack_archive(request.module.ARCHIVE, folder, filter="data")
    return folder


@pytest.fixture(scope="module")
def old(release):
    return thirdfriday.load(release / "rulebook")
