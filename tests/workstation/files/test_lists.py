import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workstation.errors import ListError
from workstation.files import lists
from workstation.files.lists import read_list

PLAIN = "file,among\nscans/chèque 1.jpg,100.00 200.00\n2.jpg,\n"


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode(),
        PLAIN.encode("utf-8-sig"),
        PLAIN.encode("cp1252"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.replace("\n", "\r\n").encode(),
        PLAIN.replace("\n", "\r").encode(),
        PLAIN.replace("/", "\\").encode(),
        PLAIN.replace(",", ";").replace(".00", ",00").encode("cp1252"),
        ("sep=;\n" + PLAIN.replace(",", ";")).encode(),
        ("Monday, second run\n\n" + PLAIN + ",\n\n").encode(),
        PLAIN.replace("file,among", '"File" , AMONG ').encode(),
    ],
)
def test_a_list_reads_the_same_however_it_was_saved(tmp_path, content):
    (tmp_path / "list.csv").write_bytes(content)
    assert [(each.path, each.among) for each in read_list(tmp_path / "list.csv")] == [
        (tmp_path / "scans/chèque 1.jpg", ("100.00", "200.00")),
        (tmp_path / "2.jpg", ()),
    ]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "the file is empty"),
        (b"name\na.jpg\n", "no column is headed 'file'"),
        (b"file,file\na.jpg,b.jpg\n", "two columns"),
        (b"file,note\na.jpg,\n,lost\n", "line 3: the 'file' column is empty"),
        (b'file\n"a.jpg\nb.jpg\n', "quotation mark"),
        (b'file,note\na.jpg,"torn\nb.jpg,\n', "quotation mark"),
        ("file\nलाख.png\n".encode() + b"\xe9.png\n", "line 3: a character is not UTF-8"),
        (b"PK\x03\x04\0\0", "no .xlsx workbook, or it is damaged"),
        (b"\xd0\xcf\x11\xe0\0", "old or has a password"),
        ("file\na.jpg\n".encode("utf-16-le"), "not CSV text"),
    ],
)
def test_a_bad_list_is_named_with_its_cause(tmp_path, content, cause):
    (tmp_path / "list.csv").write_bytes(content)
    with pytest.raises(ListError, match=f"list.csv.*{cause}"):
        read_list(tmp_path / "list.csv")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("file,label\na.png,one\n", "no column is headed 'value'"),
        ("file,value,Value\na.png,one,two\n", "two columns are headed 'value'"),
        ("file,value\na.png,\n", "line 2: the 'value' column is empty"),
        ("file,value\na.png,1,250\n", "line 2: there are more cells than columns"),
        ("file,value\na.png,????\n", "line 2: the letters .* were lost"),
        ("file,value,account\na.png,one,5.00002E+14\n", "line 2: a spreadsheet has rounded"),
    ],
)
def test_a_label_that_is_missing_or_mangled_is_not_taken(tmp_path, content, cause):
    (tmp_path / "list.csv").write_text(content)
    with pytest.raises(ListError, match=cause):
        read_list(tmp_path / "list.csv", required=("value",))


@pytest.mark.parametrize(
    ("label", "value"),
    [("1250,5", "1250.50"), ("1.250,50", "1250.50"), ("1 250,50", "1250.50"), ("1,250", "1,250")],
)
def test_a_decimal_comma_between_semicolons_is_a_point(tmp_path, label, value):
    (tmp_path / "list.csv").write_text(f"file;value\na.png;{label}\n")
    assert [each.value for each in read_list(tmp_path / "list.csv")] == [value]


def test_a_huge_list_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(lists, "MAX_LIST_MEGABYTES", 0)
    (tmp_path / "list.csv").write_text(PLAIN, "utf-8")
    with pytest.raises(ListError, match="larger than the limit"):
        read_list(tmp_path / "list.csv")


@pytest.fixture(scope="module")
def list_path(tmp_path_factory):
    return tmp_path_factory.mktemp("fuzzed") / "list.csv"


CELLS = st.text('aZ1.,;| "éलाख', min_size=1, max_size=8).map(lambda text: f"x{text}x")


@settings(max_examples=60)
@given(
    rows=st.lists(st.tuples(CELLS, CELLS), max_size=4),
    delimiter=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-32"]),
    ending=st.sampled_from(["\n", "\r\n", "\r"]),
    quoting=st.sampled_from([csv.QUOTE_MINIMAL, csv.QUOTE_ALL]),
    title=st.lists(st.lists(CELLS, max_size=2), max_size=2),
)
def test_whatever_a_spreadsheet_saves_is_read_back(
    list_path, rows, delimiter, encoding, ending, quoting, title
):
    stream = io.StringIO(newline="")
    writer = csv.writer(stream, delimiter=delimiter, lineterminator=ending, quoting=quoting)
    writer.writerows([*title, ("File", "VALUE"), *rows, ("", "")])
    list_path.write_bytes(stream.getvalue().encode(encoding))
    assert [(each.name, each.value) for each in read_list(list_path, ("value",))] == rows


PIECES = [b"file", b"value", b"a.png", b"\xff\xfe", b"\xef\xbb\xbf", b"\x81", b"\xe9", b"\0"]
PIECES += [bytes([each]) for each in b',;\t"\n\r 1\\']


@settings(max_examples=200)
@given(
    st.sampled_from([b"", b"file,value\n", b"file;value\n", "file\n".encode("utf-16")]),
    st.lists(st.sampled_from(PIECES) | st.binary(max_size=3), max_size=14),
)
def test_any_bytes_give_named_files_or_a_message_that_names_the_list(list_path, head, pieces):
    list_path.write_bytes(head + b"".join(pieces))
    try:
        names, message = [each.name for each in read_list(list_path)], str(list_path)
    except ListError as error:
        names, message = [], str(error)
    assert message.startswith(str(list_path))
    assert all(name and "\0" not in name for name in names)


@pytest.mark.parametrize(
    ("encoding", "told"),
    [("utf-8", []), ("cp1252", ["read as Windows-1252, which gives 'è' on line 2"])],
)
def test_a_code_page_is_assumed_only_aloud(tmp_path, encoding, told):
    (tmp_path / "list.csv").write_bytes(PLAIN.encode(encoding))
    read_list(tmp_path / "list.csv", note=(notes := []).append)
    assert len(notes) == len(told)
    assert all(phrase in note for phrase, note in zip(told, notes, strict=True))


@pytest.mark.parametrize("row", ["Total,,12.00", "TOTALE:,,12,00", ",Grand total,12.00", "कुल,,"])
def test_a_row_of_totals_is_passed_over_and_named(tmp_path, row):
    (tmp_path / "list.csv").write_text(f"file,note,value\na.png,Total,12.00\n{row}\n", "utf-8")
    sources = read_list(tmp_path / "list.csv", ("value",), (notes := []).append)
    assert [each.name for each in sources] == ["a.png"]
    assert ["line 3" in note for note in notes] == [True]


def test_a_file_or_a_label_called_total_is_kept(tmp_path):
    (tmp_path / "total").touch()
    (tmp_path / "list.csv").write_text("value,file\n,total\ntotal,a.png\n")
    assert [each.name for each in read_list(tmp_path / "list.csv")] == ["total", "a.png"]
