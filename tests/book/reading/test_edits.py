"""A check that reuses earlier work finds what one that reuses none does, and looks only at what an edit reaches."""

import random
import re

import pytest

import thirdfriday
from support import filing
from thirdfriday.book.reading import checks

# Some change a value, some make a fault or a warning, and some change the type of a helper for other files too.
EDITS = [
    (r"(?<=[ (])\d+(?=[ .%])", lambda found: str(int(found[0]) + 1)),
    (r"Friday(?= of)", lambda _: "Thursday"),
    (r"on or before", lambda _: "on or after"),
    (r"(?m)^    notwithstanding: .*\n", lambda _: ""),
    (r"(?m)^      [A-Z][\w ]+: .*\n", lambda _: ""),
    (r"(?m)^      ([A-Z][\w ]+): .*\n", lambda found: f"      {found[1]}: 7\n"),
    (r"(?m)^      ([A-Z][\w ]+):", lambda found: f"      Other {found[1]}:"),
    (r"(?m)^      [^|\n]+\|.*\n", lambda _: ""),
    (r"(?m)^effective: (\d{4})", lambda found: f"effective: {int(found[1]) - 1}"),
    (r"(?m)^title: ", lambda _: "# A comment moves every line.\ntitle: Another "),
    (r"(?m)^    when: .*\n", lambda _: ""),
    (r"collects: yes, |probed: yes, ", lambda _: ""),
]


def edit(chance, paths):
    """Makes one edit, and gives the file with its earlier text."""
    while True:
        path, (pattern, replacement) = chance.choice(paths), chance.choice(EDITS)
        text = path.read_text()
        if places := list(re.finditer(pattern, text)):
            found = chance.choice(places)
            path.write_text(text[: found.start()] + replacement(found) + text[found.end() :])
            return path, text


def outcome(folder, questions):
    if faults := thirdfriday.check(folder):
        return faults
    book, answers = thirdfriday.load(folder), []
    for question in questions:
        try:
            answers.append(question(book).report())
        except thirdfriday.Error as error:
            answers.append(str(error))
    return book._library.checked, answers


def play(folder, paths, questions, uncached, seed, count):
    chance, kinds = random.Random(seed), set()
    outcome(folder, questions)
    for _ in range(count):
        path, text = edit(chance, paths)
        found = outcome(folder, questions)
        with uncached():
            assert found == outcome(folder, questions), path.read_text()
        is_sound = isinstance(found[0], str)
        kinds.add(is_sound)
        # A fault is mended at once, as an analyst would, or it would hide all that later edits do.
        if not is_sound:
            path.write_text(text)
    return kinds


@pytest.mark.parametrize("seed", range(4))
def test_any_edits_of_a_small_rulebook_give_what_no_cache_gives(policy_copy, uncached, seed):
    paths = sorted(policy_copy.glob("*.yaml"))
    assert play(policy_copy, paths, [lambda book: book.test()], uncached, seed, 15) == {True, False}


def test_any_edits_of_the_shipped_rulebook_give_what_no_cache_gives(rulebook_copy, uncached):
    paths = [
        path
        for path in sorted(rulebook_copy.rglob("*.yaml"))
        if re.search("358|353|calendars|prov|vocab", str(path) + path.read_text()[:600])
    ]
    questions = [
        lambda book: book.calendar("ES", "2016-03-01", "2016-04-15"),
        lambda book: book.listed("MES", on="2024-03-01", known="2024-03-01"),
        lambda book: book.series("EW4X18"),
    ]
    assert True in play(rulebook_copy, paths, questions, uncached, 2, 4)


@pytest.fixture
def looked_at(book, monkeypatch):
    """The chapters and days of the versions that are checked, once the shipped rulebook has been."""
    thirdfriday.opening.library_of(book._library.sources, book._library.folder, is_cached=False)
    seen, check = [], checks._Checker._version

    def noting(self, before, version, changed, step, record):
        seen.append((version.chapter, step.day))
        check(self, before, version, changed, step, record)

    monkeypatch.setattr(checks._Checker, "_version", noting)
    return seen


def test_an_edit_has_only_the_chapters_that_it_reaches_checked_from_its_day(rulebook_copy, looked_at):
    (path,) = rulebook_copy.rglob("*-18-332.yaml")
    path.write_text(path.read_text().replace("35% below", "35.5% below"))
    thirdfriday.load(rulebook_copy)
    assert {chapter for chapter, _ in looked_at} == {"351A", "358A", "353A"}
    assert min(day for _, day in looked_at) == "2018-10-01"


def test_a_draft_with_a_fact_of_its_own_is_just_such_an_edit(write, looked_at):
    text = filing(
        """
        vocabulary:
          facts:
            Series:
              Calm Day: {is: truth, means: Nothing moves}
        add:
          Calm:
            title: No block is too small on a calm day
            when: Calm Day
            define: {Minimum Block Size: 1}
        """,
        "310",
    )
    thirdfriday.load(drafts=write("draft.yaml", text))
    assert looked_at == [("310", "2027-03-01")]
