import io

import pytest

from guardspec.errors import JobError
from guardspec.reading.encodings import decode
from guardspec.reading.files import read_assignments, read_job_file

JOB = "name: Café\nheight: 3'-6\"\ncode: [IBC 2018, OSHA 1910]\n"
FIELDS = {"name": "Café", "height": "3'-6\"", "code": ["IBC 2018", "OSHA 1910"]}
JSON = '{\n\t"name": "Caf\\u00e9",\n\t"height": "3\'-6\\"",\n\t"code": ["IBC 2018", "OSHA 1910"]\n}'
ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be", "cp1252"]


@pytest.mark.parametrize(
    "content",
    [
        *(JOB.encode(encoding) for encoding in ENCODINGS),
        *(JOB.replace("\n", end) for end in ("\r\n", "\r", " \t\n")),
        *(JOB.replace(": ", colon) for colon in (":\t", ":\xa0", ":", " : ")),
        JOB.replace("height", "\theight"),
        JOB.replace("Café", "“Café”"),
        JOB.replace(" [IBC 2018, OSHA 1910]", "\n\t- IBC 2018\n\t- OSHA 1910"),
        f"---\n{JOB}---\n",
        f"```yaml\n{JOB}```\n",
        JSON,
        f"// exported\n{JSON}",
        JSON.replace("]", "],"),
    ],
)
def test_saved_forms(saved, content):
    assert read_job_file(saved(content)) == FIELDS


def test_scalars_stay_as_typed(saved):
    job = read_job_file(saved("a: no\nb: 010\nc: 3:30\nd: 2024-01-02\ne: 1.10\nf:\ng: ~\nh: 'null'\ni: &x 1\nj: *x"))
    assert list(job.values()) == ["no", "010", "3:30", "2024-01-02", "1.10", None, None, "null", "1", "1"]


def test_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(JOB.encode("utf-16"))))
    assert read_job_file("-") == FIELDS


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("height: 42\n\nheight: 36", "height: is repeated .* line 1 and again on line 3"),
        ('{"height": 42,\n"height": 36}', "height: is repeated .* line 1 and again on line 2"),
        ("wind:\n  speed: 90", "wind: .* nested"),
        ('{"wind": {"speed": 90}}', "wind: .* nested"),
        ("a: " + "[" * 5000, "nested"),
        ('{"a": ' + "[" * 5000, "nested"),
        ("a: &a 1\nb: [" + "*a," * 50 + "]", "more than 20"),
        ("a: !!python/name:len", "tag"),
        ("anchor: #10 screw", "put it in quotes"),
        ("a: 1\n---\na: 2", "second job"),
        ("a: 1\nname: Deck: north\nb: 2", "line 2"),
        ("a: 1\nheight = 42\nb: 2", "line 2"),
        ('a: "\\U99999999"', "escape"),
        ("- a", "not a mapping"),
        ("# nothing", "empty"),
        ("#" * 70_000, "larger than 64 KB"),
        (bytes(range(256)), "binary"),
        (b"%PDF-1.7", "PDF"),
        ("a: 1\nname: Балкон".encode("cp1251"), "line 2 .* code page"),
        ("name: Łódź".encode("cp1250"), "code page"),
        (JOB.encode("utf-16")[:-1], "not sound utf-16"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_refusals(saved, content, cause):
    with pytest.raises(JobError, match=cause):
        read_job_file(saved(content))


@pytest.mark.parametrize(("name", "cause"), [("gone.yaml", "no file"), (".", "folder"), ("a\0", "cannot be read")])
def test_bad_paths(tmp_path, name, cause):
    with pytest.raises(JobError, match=cause):
        read_job_file(tmp_path / name)


def test_a_guessed_code_page_is_noted_and_a_named_one_is_not():
    notices = []
    assert decode("Балкон".encode("cp1251"), encoding="cp1251", notices=notices) == "Балкон"
    assert notices == []
    assert decode("1½” é".encode("cp1252"), notices=notices) == "1½” é"
    assert "Windows-1252" in notices[0]
    assert decode("Zürich caf".encode() + b"\xe9") == "Zürich café"


def test_assignments():
    assert read_assignments(["name=a=b", " height = 42", "drop="]) == {"name": "a=b", "height": "42", "drop": ""}
    for words, cause in ((["height"], "not field=value"), (["=4"], "not field=value"), (["a=1", "a=2"], "twice")):
        with pytest.raises(JobError, match=cause):
            read_assignments(words)
