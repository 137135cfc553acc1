"""For every question, a doubt that would change its answer gives a warning, and one that would not gives none."""

import shlex

import pandas as pd
import pytest

import thirdfriday
from support import filing
from thirdfriday.commands.table import ROUTED
from trials import FILES, FLEX, READ, TRIALS, draft

# Each has a filing that changes its answer. It is named for the Term that the filing defines.
LINES = {
    "summary ES --at '2027-03-30 10:00'": "Last Trade",
    "series EW1J27": "Style",
    "listed ES --on 2027-06-01": "Bars To Listing",
    "calendar ES 2027-06": "Bars To Listing",
    "expiring ES 2027-04-02": "Due Day",
    "next ES --after '2027-04-02 10:00'": "Last Trade",
    "symbol 'EW1J27 C7000' --to dxfeed": "Market Code",
    "verify chain.csv": "Last Trading Day",
    "ask EW1J27 'the Last Trade'": "Last Trade",
    "holidays ES 2027-07": "Stretches",
    "future ES --from 2027-04-01 --to 2027-07-01": "Future's Roll Date",
    **{
        TRIALS[name].line: name
        for name in (
            *("Required Strikes", "Kept Strikes", "Listable On Demand", "Tick", "Spread Premium", "Can Trade"),
            *("Futures Can Trade", "Position Limit", "Minimum Block Size", "Flexible Option's Breaches"),
            *("Fixing Price", "Exercised Automatically", "Ruling", "Assignment Rank", "Future's Tick"),
            *("Listed Futures", "Stretches", "Level 1 Limit"),
        )
    },
    "fees EW1J27 --on 2027-03-30 --participant customer --fact 'Globex Fee=1' --fact 'Clearing Fee=1' "
    "--fact 'Block Surcharge=1'": "Fee",
}
CHAIN = "symbol,expiry\nEW1J27 C7000,2027-04-02\n"
# These give the rules' own texts or their record, and work nothing out.
NOT_DECIDED = {"search", "products", "show", "history", "filings", "diff", "terms", "coverage", "test"}


def estimated(text, latest):
    """The filing with a date that is only our estimate."""
    effective = text.split("effective: ")[1].split("\n")[0]
    return text.replace("basis: filed", f"basis: inferred\nwindow: [{effective}, {latest}]")


def filing_for(book, name, line=""):
    term = READ[name]
    return draft(book, term.thing or "Series", {str(term): TRIALS[name].sentence}, line == FLEX)


def test_every_question_is_tried():
    tried = {line.split()[0] for line in LINES} | {"futures", "rolls"}
    assert tried == {command.name for command in ROUTED} - NOT_DECIDED


@pytest.mark.parametrize(("line", "name"), LINES.items())
def test_a_doubtful_date_that_decides_the_answer_is_a_warning(book, run, write, monkeypatch, tmp_path, line, name):
    monkeypatch.chdir(tmp_path)
    for file, content in (FILES | {"chain.csv": CHAIN}).items():
        if file in line:
            write(file, content)
    text = estimated(filing_for(book, name, line), "2030-01-02")
    doubted = run(*shlex.split(line), "--format", "json", "--with", write("draft.yaml", text)).json
    without = run(*shlex.split(line), "--format", "json")
    assert not without.out or without.json["answer"] != doubted["answer"]
    warned = [notice["text"] for notice in doubted["notices"] if notice["level"] == "warning"]
    assert [
        text for text in warned if "A draft" in text and "as late as 2030-01-02" in text and "could differ" not in text
    ]


def test_the_library_s_own_questions_warn_too(book, write):
    def under(name):
        return thirdfriday.load(drafts=write("draft.yaml", estimated(filing_for(book, name), "2030-01-02")))

    positions = pd.DataFrame({"symbol": ["EW1J27 C7000", "EW2J27 C7000"], "quantity": [1, 1]})
    assert "A draft" in under("Last Trade").annotate(positions, on="2027-04-02")["warnings"][0]
    expired = under("Exercised Automatically").annotate(positions, prices={"ESM7": 7100}, on="2027-04-02")
    assert ["A draft" in str(text) for text in expired["warnings"]] == [True, False]
    instants = pd.DataFrame({"time": pd.to_datetime(["2027-03-02 16:15"])})
    assert "A draft" in under("Stretches").trade_dates(instants, "ES")["warnings"][0]
    assert "A draft" in under("Tick").prepare("ES", "On Tick", ["Premium"], on="2027-03-02").caveats[0]


def test_a_doubt_that_changes_nothing_here_is_not_mentioned(book, write):
    doubted = thirdfriday.load(drafts=write("draft.yaml", estimated(filing_for(book, "Tick"), "2027-06-01")))
    answers = [
        doubted.series("EW1J27"),
        doubted.tick("ES", 12, on="2027-06-01"),
        doubted.hours("ES", "2027-03-02 10:00"),
    ]
    assert [text for answer in answers for text in answer.caveats if "our estimate" in text] == []


def test_a_doubtful_reading_is_tried_in_a_list_and_at_expiry(write):
    text = filing("""
        add:
          Noon:
            title: Friday series stop at noon
            notwithstanding: X01.I(last trade)
            doubt: We take the notice to mean noon.
            when: the Family is Friday Weekly and the Last Trading Day is not an Early Close and there are no Events
            define:
              Last Trade: the Last Trading Day at noon
    """)
    assert thirdfriday.check(drafts=write("draft.yaml", text)) == ()
    book = thirdfriday.load(drafts=write("draft.yaml", text))
    assert "We take the notice to mean noon" in book.expiring("ES", on="2027-04-02").warnings[0]
    assert "We take the notice to mean noon" in book.next_expiry("ES", "2027-04-02 13:00").warnings[0]
    assert book.expiring("ES", on="2027-04-01").warnings == ()


@pytest.mark.parametrize(
    ("chapter", "rule", "line"),
    [
        (
            "358A",
            "when: the Scheduled Day is 2027-04-14\n    define: {Bars To Listing: it is a guess}",
            "calendar ES 2027-04",
        ),
        ("NYSE", "define: {Early Close: 2027-04-14}", "series E2CJ27"),
    ],
)
def test_a_doubtful_reading_of_a_listing_rule_or_of_a_calendar_is_tried(run, write, chapter, rule, line):
    text = filing(f"add:\n  Guess:\n    title: A guess\n    doubt: This is a guess.\n    {rule}\n", chapter)
    notices = run(*line.split(), "--format", "json", "--with", write("draft.yaml", text)).json["notices"]
    (warned,) = [notice["text"] for notice in notices if "This is a guess" in notice["text"]]
    assert "E2CJ7" in warned or "15:00" in warned
    assert "could differ" not in warned
