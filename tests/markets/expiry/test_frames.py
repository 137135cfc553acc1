from functools import partial

import dask.dataframe as dd
import pandas as pd
import pendulum
import polars as pl
import pytest
from distributed import Client, LocalCluster

from support import chicago, rows
from thirdfriday import InputError
from thirdfriday.markets.model.codes import Codes

DATA = {"symbol": ["EW2X8 C2750", "ESZ18 P2700", "EW2X8 C2750", "@EW2X18P275000"], "quantity": [3, 1, -2, 5]}


@pytest.mark.parametrize("make", [pl.DataFrame, partial(pd.DataFrame, index=[7, 7, 2, 1])], ids=["polars", "pandas"])
def test_a_frame_comes_back_in_kind_with_the_new_columns(book, make):
    frame = make(DATA)
    found = book.annotate(frame, prices={"ESZ8": 2750.13}, on="2018-11-09")
    assert type(found) is type(frame) and list(frame.columns) == ["symbol", "quantity"]
    assert list(found["expiry"])[:2] == [chicago("2018-11-09 15:00"), chicago("2018-12-21 08:30")]
    assert list(found["underlying"]) == ["ESZ8"] * 4
    assert list(found["outcome"]) == ["exercised", "open", "assigned", "abandoned"]
    assert list(found["future_quantity"]) == [3, 0, -2, 0]


@pytest.mark.parametrize("make", [pl.DataFrame, pd.DataFrame])
def test_a_bad_symbol_is_refused_or_gets_nulls_and_a_reason(book, make):
    frame = make({"symbol": ["EW3N16", "ESN16", None]})
    with pytest.raises(InputError, match="2 symbols"):
        book.annotate(frame)
    found = book.annotate(frame, strict=False)
    assert [pd.isna(each) for each in found["underlying"]] == [False, True, True]
    assert "S-7547" in list(found["caveats"])[1]
    assert len(book.annotate(frame[:0])) == 0


def test_a_series_is_evaluated_once_for_all_its_strikes(book, monkeypatch):
    asked, find = [], Codes.series
    monkeypatch.setattr(Codes, "series", lambda *given: asked.append(given[1]) or find(*given))
    book.annotate(pl.DataFrame({"symbol": ["EW1X17 C2500", "EW1X17 C2505", "EW2X17 C2500"] * 500}), on="2017-11-01")
    assert asked == ["EW1X17", "EW2X17"]


@pytest.mark.parametrize(
    "day",
    [
        pd.Timestamp("2018-10-02"),
        pendulum.date(2018, 10, 2),
        pendulum.datetime(2018, 10, 3, 2),
        chicago("2018-10-02 23:00"),
    ],
)
def test_dates_of_other_libraries(book, day):
    assert book.listed("ES", on=day) == book.listed("ES", on="2018-10-02")


def test_dask_on_two_processes_agrees_with_one(book):
    held = [
        (f"{side}{number}", f"{series} C2700", sign * (10 + number))
        for number in range(6)
        for side, sign in (("L", 1), ("S", -1))
        for series in ("ESZ8", "SPZ8", "NQZ8", "EWZ8")
    ]
    frame = pd.DataFrame(held, columns=["account", "symbol", "quantity"])
    frame["series"] = frame["symbol"].str.split().str[0]
    notices = rows(
        "account,symbol,action,quantity,time",
        *(f"L5,{series} C2700,abandon,11,2018-12-21 12:00" for series in ("ESZ8", "SPZ8", "NQZ8")),
    )
    annotate = partial(
        book.annotate, prices={"ESZ8": 2750, "SPZ8": 2750, "NQZ8": 2750}, instructions=notices, seed=3, on="2018-12-21"
    )
    expected = annotate(frame)
    with (
        LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as cluster,
        Client(cluster),
    ):
        by_series = dd.from_pandas(frame, npartitions=3).shuffle("series", shuffle_method="tasks")
        found = by_series.map_partitions(annotate, meta=annotate(frame.head(0))).compute().sort_index()
    assert found.astype(str).equals(expected.astype(str))
    assert any("drawn with seed 3" in note for note in found["note"])


def test_one_strike_does_not_answer_for_another_that_is_unclear(book):
    frame = pl.DataFrame({"symbol": ["OZNZ26 C1125", "OZNZ26 C1122", "EW2X18 C2750", "EW2X18 C0", "EW2X18", "EW2X19"]})
    found = book.annotate(frame, strict=False)["underlying"]
    assert found.to_list() == ["ZNZ6", None, "ESZ8", None, "ESZ8", "ESZ9"]


def test_a_bad_row_does_not_warn_of_a_good_one(book):
    frame = pl.DataFrame({"symbol": ["EW3N4 C4400", "EW3N4 X4400"], "quantity": 2})
    found = book.annotate(frame, on="2024-07-19", prices={"ESU4": "5550"}, strict=False)
    assert found["warnings"].is_null().to_list() == [True, False]
