"""Many clients at once, on loopback, against a server that this test starts and stops."""

import json
import random
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

import psutil

import soilrules

CLIENTS, REQUESTS, WARM_UP = 16, 5000, 1000
FIELD_TESTS, EXPLAINED = 300, 200
MEBIBYTE = 2**20
SIEVES = ("passing_no200", "passing_no40", "passing_no10", "passing_no4")


def sample_cases(draw, count):
    samples = [
        dict(zip(SIEVES, sorted(round(draw(0, 100), 1) for _ in SIEVES), strict=True))
        | ({"LL": round(draw(25, 80), 1), "PL": round(draw(12, 30), 1)} if at % 5 else {"LL": None, "PL": None})
        for at in range(count)
    ]
    results = soilrules.classify_table({name: [each[name] for each in samples] for name in samples[0]})
    names = ("status", "aashto_group", "aashto_possible", "uscs_symbol", "uscs_name", "uscs_possible", "missing")
    for at, sample in enumerate(samples):
        explanation = soilrules.classify(sample).explain() if at < EXPLAINED else None
        expected = {name: results[name][at] for name in names}
        yield "/api/classify", {"sample": sample, "explain": bool(explanation)}, expected, explanation


def field_cases(draw, count):
    for at in range(count):
        test = {"dry_density": round(draw(1.6, 1.9), 3), "MDD": 1.85, "w": round(draw(9, 17), 1), "OMC": 13}
        result = soilrules.accept("rc95_moisture", test)
        explanation = None if at % 5 else result.explain()
        expected = {"verdict": result.verdict, "reasons": "; ".join(result.reasons) or None}
        yield (
            "/api/accept",
            {"spec": "rc95_moisture", "test": test, "explain": bool(explanation)},
            expected,
            explanation,
        )


def test_16_clients_get_the_librarys_answers_with_no_error_and_flat_memory(server):
    chance = random.Random(7)
    cases = [*sample_cases(chance.uniform, REQUESTS - FIELD_TESTS), *field_cases(chance.uniform, FIELD_TESTS)]
    chance.shuffle(cases)

    def client(share):
        with closing(HTTPConnection(urlsplit(server.url).netloc, timeout=60)) as http:
            for path, body, expected, explanation in share:
                http.request("POST", path, json.dumps(body).encode(), {"Content-Type": "application/json"})
                response = http.getresponse()
                answer = json.load(response)
                assert response.status == 200, answer
                assert {name: answer["result"][name] for name in expected} == expected
                assert answer["explanation"] == explanation
        return len(share)

    def memory_after(some):
        with ThreadPoolExecutor(CLIENTS) as pool:
            assert sum(pool.map(client, (some[start::CLIENTS] for start in range(CLIENTS)))) == len(some)
        return psutil.Process(server.pid).memory_info().rss / MEBIBYTE

    start = time.perf_counter()
    warm, end = memory_after(cases[:WARM_UP]), memory_after(cases[WARM_UP:])
    seconds, worked = time.perf_counter() - start, sum(psutil.Process(server.pid).cpu_times()[:2])
    print(f"{len(cases)} requests in {seconds:.0f} s ({worked:.0f} s of server CPU). {warm:.1f} to {end:.1f} MiB")
    assert end - warm < 8
