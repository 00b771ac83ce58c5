"""Many clients at once, on loopback, against a server that this test starts and stops."""

import random
import time
from concurrent.futures import ThreadPoolExecutor

import httpx
import psutil

import soilrules

CLIENTS, REQUESTS, WARM_UP = 16, 5000, 1000
MEGABYTE = 2**20


def case(seed):
    """A request, with the headline and the explanation that the library gives for it. No two are alike."""
    draw = random.Random(seed).uniform
    if seed % 4 == 0:
        test = {"dry_density": round(draw(1.6, 1.9), 3), "MDD": 1.85, "w": round(draw(9, 17), 1), "OMC": 13}
        result = soilrules.accept("rc95_moisture", test)
        return "/api/accept", {"spec": "rc95_moisture", "test": test}, {"verdict": result.verdict}, result.explain()
    sieves = sorted(round(draw(0, 100), 1) for _ in range(4))
    sample = dict(zip(("passing_no200", "passing_no40", "passing_no10", "passing_no4"), sieves, strict=True))
    sample |= {"LL": round(draw(25, 80), 1), "PL": round(draw(12, 30), 1)} if seed % 5 else {}
    result = soilrules.classify(sample)
    expected = {"status": result.status, "aashto_group": result.aashto.group, "uscs_name": result.uscs.name}
    return "/api/classify", {"sample": sample}, expected, result.explain()


def test_16_clients_get_the_librarys_answers_with_no_error_and_flat_memory(server):
    cases = [case(seed) for seed in range(REQUESTS)]

    def client(share):
        with httpx.Client(base_url=server.url, trust_env=False, verify=False, timeout=60) as http:
            for path, body, expected, explanation in share:
                answer = http.post(path, json=body).raise_for_status().json()
                assert expected.items() <= answer["result"].items()
                assert answer["explanation"] == explanation
        return len(share)

    def memory_after(some):
        with ThreadPoolExecutor(CLIENTS) as pool:
            assert sum(pool.map(client, (some[start::CLIENTS] for start in range(CLIENTS)))) == len(some)
        return psutil.Process(server.pid).memory_info().rss / MEGABYTE

    start = time.perf_counter()
    warm, end = memory_after(cases[:WARM_UP]), memory_after(cases[WARM_UP:])
    print(
        f"{REQUESTS} requests in {time.perf_counter() - start:.1f} s. Memory: {warm:.1f} MiB warm, {end:.1f} at the end"
    )
    assert end - warm < 8
