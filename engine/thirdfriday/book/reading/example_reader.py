"""Read the examples that stand beside rules, and gather those that were observed as evidence for a chapter."""

from collections.abc import Callable, Collection, Sequence
from typing import Any, NamedTuple

from thirdfriday.book.reading.definitions import wording
from thirdfriday.book.reading.yaml_tree import Faults, Text
from thirdfriday.book.records.model import Example, Observation

USUAL_SUBJECT = "series"


class Setting(NamedTuple):
    """Where examples stand: from which day their rules hold, in which filing, and for which chapters."""

    since: str = ""
    filing: str = ""
    chapters: Sequence[str] = ()


class ExampleReader:
    def __init__(self, faults: Faults, day: Callable[[Text | None], str]) -> None:
        self._faults, self._day = faults, day
        self.examples: list[Example] = []
        self._seen: list[tuple[Any, Sequence[str], Observation]] = []

    def read(self, mapping: Any, setting: Setting) -> None:
        for each in mapping.get("examples", ()):
            subject, observed = each.get("subject") or each.get("series"), self._day(each.get("observed"))
            if not subject or not (each.get("expect") or each.get("refused") or observed):
                message = "an example needs a subject, and 'expect' or 'refused'"
                hint = "For one: {subject: ..., expect: {Some Term: its value}}."
                self._faults.add("missing-key", message, each.place, hint)
                continue
            contradicts = wording(each.get("contradicts", ""))
            chapters = [each["chapter"]] if "chapter" in each else setting.chapters
            example = Example(
                subject,
                self._day(each.get("on")) or observed,
                self._day(each.get("known")),
                each.get("facts", {}),
                each.get("expect", {}),
                each.get("refused", ""),
                each.place,
                setting.since,
                setting.filing,
                wording(each.get("seen in", "")),
                contradicts,
                chapters[0] if observed and chapters else "",
            )
            self.examples.append(example)
            if observed:
                self._seen.append(
                    (each, chapters, Observation(each.get("about", USUAL_SUBJECT), observed, contradicts, subject))
                )

    def evidence(self, known: Collection[str], drafts: Collection[str]) -> dict[str, list[Observation]]:
        """Nothing says that a draft's examples have ever been run, so only its contradictions count."""
        found: dict[str, list[Observation]] = {}
        for written, chapters, observation in self._seen:
            if len(chapters) == 1 and chapters[0] in known:
                if observation.contradicts or written.place.file not in drafts:
                    found.setdefault(chapters[0], []).append(observation)
            else:
                hint = f"Give it 'chapter:' with one of {', '.join(known)}."
                self._faults.add(
                    "missing-key", "an observation needs the one chapter that it is about", written.place, hint
                )
        return {name: sorted(seen, key=lambda each: each.day) for name, seen in found.items()}
