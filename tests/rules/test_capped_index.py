import csv
import io


def test_the_capped_index_is_the_laboratorys_on_all_32_ohio_samples(cli, shared_data):
    path = shared_data / "ohio_lab_results.csv"
    ours = csv.DictReader(io.StringIO(cli("classify", path, "--system", "aashto_capped", "--format", "csv").stdout))
    theirs = list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))
    assert len(theirs) == 32
    # Ohio splits into a and b.
    expected = [(row["Lab class"].rstrip("ab"), row["Lab GI"]) for row in theirs]
    assert [(row["aashto_capped_group"], row["aashto_capped_group_index"]) for row in ours] == expected
