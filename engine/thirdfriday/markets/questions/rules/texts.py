"""The rules' own texts, on the day asked about."""

from thirdfriday.book.answering.answers import Answers
from thirdfriday.book.review import rule_texts
from thirdfriday.markets.asking.days import decided_day
from thirdfriday.markets.asking.inquiry import Inquiry


def show(inquiry: Inquiry, name: str) -> rule_texts.Rules:
    chapter, *_ = rule_texts.located(inquiry.edition, name)
    return rule_texts.show(inquiry.edition, name, decided_day(inquiry, chapter))


def coverage(inquiry: Inquiry, chapter: str | None) -> Answers[rule_texts.Coverage]:
    return rule_texts.coverage(
        inquiry.edition, chapter, lambda name: decided_day(inquiry, inquiry.model.chapters[name])
    )
