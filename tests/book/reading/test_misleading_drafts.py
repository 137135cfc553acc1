"""Drafts that are well formed, and would not do what their authors meant."""

import thirdfriday
from support import filing


def codes(write, text):
    return [fault.code for fault in thirdfriday.check(drafts=write("draft.yaml", text), warnings=True)]


def test_a_condition_inside_a_text_is_a_fault(write):
    rule = "add:\n  Bar:\n    title: A bar\n    define:\n      Bars To Listing: it is barred{}\n"
    assert thirdfriday.check(drafts=write("plain.yaml", filing(rule.format("")))) == ()
    (fault,) = thirdfriday.check(drafts=write("draft.yaml", filing(rule.format(" if the Scheduled Day is 2027-04-14"))))
    assert "when" in f"{fault.message} {fault.hint}"


def test_an_exception_that_would_override_a_sister_s_own_rule_is_a_warning(write):
    text = filing("""
        add:
          X01.A(fewer):
            title: One Monday at a time
            notwithstanding: X01.A(cycles)
            when: the Cycle is Monday Cycle
            define: {Number Listed: 1}
    """)
    assert "followed" in codes(write, text)
