"""One day's positions, saved in every way that we read. Each must give the same three rows."""

import gzip
import io
import json
import sys
from datetime import datetime
from decimal import Decimal as D

import openpyxl
import pyarrow
import pyarrow.parquet
import pytest

from thirdfriday import InputError, InputFile
from thirdfriday.tables.numbers import table_number

CLEAN = "account,symbol,quantity\nZo\u00eb,EW2X8 C2750,1200\nB,EW2X8 P2755,-4\nB,ESZ8 C2750,1\n"
RECORDS = [
    {"account": a, "symbol": s, "quantity": int(q)} for a, s, q in (line.split(",") for line in CLEAN.splitlines()[1:])
]
EXPECTED = [("Zo\u00eb", 1200, D("7800.00")), ("B", -4, D("-974.00")), ("B", 1, D(0))]


def workbook(*sheets):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for number, lines in enumerate(sheets):
        sheet = book.create_sheet(f"S{number}")
        for line in lines:
            sheet.append(line)
    book.save(stream)
    return stream.getvalue()


def parquet(table):
    stream = io.BytesIO()
    pyarrow.parquet.write_table(table, stream)
    return stream.getvalue()


SHEET = [["Positions"], [], list(RECORDS[0]), *(list(each.values()) for each in RECORDS)]
FILES = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
    "windows": CLEAN.encode("cp1252"),
    "macintosh": CLEAN.replace("\n", "\r"),
    "gzip": gzip.compress(CLEAN.encode()),
    "semicolons": "sep=;\n" + CLEAN.replace(",", ";").replace("1200", "1.200,00"),
    "titles and blanks": "Positions, as of today\n\n,,\n" + CLEAN.replace("\n", ",,\n\n") + "Total,,1197\n",
    "accounting": CLEAN.replace("1200", '"1,200"').replace("-4", "(4)").replace(",1\n", ",+1.0\n"),
    "spaces and case": CLEAN.replace(",", " , ").replace("EW2X8 C", "ew2x8  c"),
    "synonyms": "Net Qty,Ticker,Acct #\n1200,EW2X8 C2750,Zo\u00eb\n-4,EW2X8 P2755,B\n1,ESZ8 C2750,B",
    "split": "Account;Series;Put/Call;Strike;Side;Lots\n"
    "Zo\u00eb;EW2X8;Call;2750,0;Long;1200\nB;EW2X8;P;2755;Short;4\nB;ESZ18;c;2750;Buy;1\n",
    "json lines": "\n".join(map(json.dumps, RECORDS)) + "\n\n",
    "json array": json.dumps(RECORDS, indent=1),
    "xlsx": workbook(SHEET),
    "parquet": parquet(pyarrow.Table.from_pylist(RECORDS)),
}


def read(book, source):
    return [
        (each.account, each.quantity, each.variation)
        for each in book.expire(source, prices={"ESZ8": "2750.13"}, on="2018-11-09")
    ]


@pytest.mark.parametrize("name", FILES)
def test_every_saving_gives_the_same_rows(book, write, name):
    assert read(book, write("positions", FILES[name])) == EXPECTED


def test_standard_input(book, monkeypatch):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(FILES["gzip"])))
    assert read(book, "-") == EXPECTED


def test_what_the_bytes_cannot_say_can_be_given(book, write):
    assert (
        read(book, InputFile(write("p", CLEAN.replace("quantity", "Menge")), columns={"quantity": "menge"})) == EXPECTED
    )
    assert read(book, InputFile(write("p", CLEAN.encode("cp850")), encoding="cp850")) == EXPECTED
    assert read(book, InputFile(write("p", workbook([["x"]], SHEET)), sheet="s1")) == EXPECTED


def test_bad_rows_are_reported_together_with_line_column_and_value(book, write):
    with pytest.raises(InputError) as caught:
        read(
            book,
            write(
                "p.csv",
                "Title\n"
                + CLEAN
                + "C,EW2X8 C2750,1.5\n\nC,ESN16 C2000,1\nC,EW2X8 C2750,1,200\nC,EW2X8 C2750\nC,EW2X8 C2750,1.5\n",
            ),
        )
    assert [(each.line, each.column, each.message.split(":")[0]) for each in caught.value.diagnostics] == [
        (6, 3, "quantity '1.5'"),
        (8, 2, "symbol 'ESN16 C2000'"),
        (9, 4, "the row has 4 cells and the heading has 3"),
        (10, 3, "quantity is empty"),
        (11, 3, "quantity '1.5'"),
    ]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ("", "is empty"),
        (CLEAN.replace("quantity", "Menge"), "--column quantity=HEADING"),
        ("symbol,qty,qty\nEW2X8 C2750,1,2\n", "both headed"),
        (CLEAN + 'B,"EW2X8 C2750,1\n', "never closed"),
        (CLEAN + "x" * 3_000_000, "longer than the limit"),
        (CLEAN + "x" * 200_000 + ",a,1\n", "131,072"),
        (FILES["gzip"][:-12], "gzip"),
        (FILES["xlsx"][:-99], "xlsx"),
        (FILES["parquet"][:-9], "Parquet"),
        ('{"symbol": 1}\n{oops', ":2: this is not JSON"),
        (workbook(SHEET, SHEET), "'S0', 'S1'"),
        (b"\xd0\xcf\x11\xe0", "Save it as"),
        ('<!DOCTYPE a [<!ENTITY b "c">]><a/>', "document type"),
        (bytes(range(256)), "column|valid"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 26 else "file",
)
def test_an_unreadable_file_says_why(book, write, data, words):
    with pytest.raises(InputError, match=words):
        read(book, write("p", data))


@pytest.mark.parametrize(("module", "extra"), [("openpyxl", "xlsx"), ("pyarrow", "parquet")])
def test_a_missing_extra_is_named(book, write, monkeypatch, module, extra):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(InputError, match=rf"\[{extra}\]"):
        read(book, write("p", FILES[extra]))


@pytest.mark.parametrize(
    ("text", "separator", "decimal", "number"),
    [
        ("2568,25", ";", "", "2568.25"),
        ("2.568,25", ";", "", "2568.25"),
        ("2,568.25", ",", "", "2568.25"),
        ("2\u00a0568,25", ";", "", "2568.25"),
        ("2'568.25", ";", "", "2568.25"),
        ("0,250", ";", "", "0.25"),
        ("2,568", ",", "", "2568"),
        ("2,568", ";", ",", "2.568"),
        ("2,568", ";", ".", "2568"),
        ("4-", ",", "", "-4"),
        ("\u22124", ",", "", "-4"),
        ("$2,568.25", ",", "", "2568.25"),
    ],
)
def test_numbers(text, separator, decimal, number):
    assert table_number(text, decimal, lambda: separator == ";") == D(number)


@pytest.mark.parametrize("text", ["2,568", "1.000", "1,2,3", "--4", "1e999", "NaN", "(-4)", "12 34"])
def test_a_doubtful_number_is_refused(text):
    with pytest.raises(InputError):
        table_number(text, "", lambda: True)


def test_one_unambiguous_date_settles_its_column(book, write):
    tape = "date;time;price;size\n09/11/2018;14:59:40;2568,25;1\n"
    with pytest.raises(InputError, match="2018-09-11 or 2018-11-09"):
        book.fixing("EW2X18", write("t", tape))
    assert book.fixing("EW2X18", write("t", tape + "13/11/2018;08:30:00;1;1\n")).price == D("2568.25")
    assert book.fixing("EW2X18", InputFile(write("t", tape), date_order="dmy")).price == D("2568.25")


def test_typed_cells_keep_their_digits(book, write):
    moment = datetime(2018, 11, 9, 14, 59, 40)
    columns = {
        "time": pyarrow.array([moment], pyarrow.timestamp("ns")),
        "price": pyarrow.array([2568.1], pyarrow.float32()),
        "size": [1.0],
    }
    for data in (parquet(pyarrow.table(columns)), workbook([list(columns), [moment, 2568.1, 1]])):
        assert book.fixing("EW2X18", write("t", data)).price == D("2568.10")


def test_an_account_may_be_named_total_but_a_row_of_totals_is_passed_over(book, write):
    path = write("positions", "account,symbol,quantity,memo\nTotal,EW2X8 C2750,3,\nTotal,,3,x\n")
    found = book.expire(path, prices={"ESZ8": "2750.13"}, on="2018-11-09")
    assert [(each.account, each.quantity) for each in found] == [("Total", 3)]
    tape = write("tape", "time,price,size\n2018-11-09 14:59:40,2750.25,2\nTotal,2750.25,2\n")
    assert str(book.fixing("EW2X18", tape).price) == "2750.25"
