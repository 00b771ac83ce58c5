import gc
import random
from concurrent.futures import ThreadPoolExecutor

import pytest

import soilrules
from soilrules.engine import matchers
from soilrules.engine.matchers import DurableMatcher, PlainMatcher, Term

pytest.importorskip("durable_rules_engine", reason="durable-rules does not run here", exc_type=ImportError)


def random_rules(rng, count, fields):
    def term():
        return Term(rng.choice(fields), rng.choice(["$lte", "$gte"]), rng.randrange(6))

    return [[term() for _ in range(rng.choice([0, *[1, 2, 3, 4, 6] * 20]))] for _ in range(count)]


def test_both_matchers_find_the_same_first_rule():
    rng = random.Random(1)
    answers = set()
    for _ in range(150):
        fields = [f"f{number}" for number in range(rng.randrange(1, 12))]
        rules = random_rules(rng, rng.randrange(1, 50), fields)
        durable, plain = DurableMatcher(rules), PlainMatcher(rules)
        for _ in range(30):
            message = {field: rng.randrange(6) for field in fields}
            assert durable.first(message) == plain.first(message), (rules, message)
            answers.add(plain.first(message))
    assert None in answers and max(filter(None, answers)) > 16


def test_more_rules_and_fields_than_one_ruleset_takes():
    fields = [f"f{number}" for number in range(900)]
    rules = [[Term(field, "$gte", 1) for field in fields[start : start + 30]] for start in range(0, 900, 30)] * 4
    matcher = DurableMatcher(rules)
    assert matcher.first(dict.fromkeys(fields, 1)) == 0
    assert matcher.first(dict.fromkeys(fields, 0) | dict.fromkeys(fields[870:], 1)) == 29


def test_a_rule_with_more_fields_than_one_ruleset_takes():
    fields = [f"f{number}" for number in range(400)]
    matcher = DurableMatcher([[Term("f0", "$lte", 0)], [Term(field, "$gte", 1) for field in fields], []])
    assert matcher.first(dict.fromkeys(fields, 1)) == 1
    assert [matcher.first(dict.fromkeys(fields, 1) | {field: 0}) for field in ("f0", "f200", "f399")] == [0, 2, 2]


def test_threads_share_a_matcher():
    matcher = DurableMatcher([[Term("x", "$lte", limit)] for limit in range(20)])
    values = list(range(20)) * 50
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda x: matcher.first({"x": x}), values)) == values


def test_rulesets_are_freed_with_their_rules(tmp_path, monkeypatch):
    freed, free = [], matchers._free
    monkeypatch.delenv("SOILRULES_ENGINE", raising=False)
    monkeypatch.setattr(matchers, "_free", lambda delete, handle: freed.append(free(delete, handle)))
    (tmp_path / "same.yaml").write_text("format: 1\nid: aashto\nextends: aashto\n")
    for _ in range(60):
        soilrules.classify(fines=60, LL=30, PL=15, systems="aashto", rules=soilrules.load_rules(tmp_path))
    gc.collect()
    assert len(freed) >= 40
