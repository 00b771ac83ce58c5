"""The manual's Dask recipe, on two worker processes."""

import dask.dataframe as dd
import pandas as pd
from dask.distributed import Client, LocalCluster

import soilrules
from tests.soils import soils_on_the_limits


def test_two_workers_give_what_one_process_gives(tmp_path):
    path = tmp_path / "county.yaml"
    path.write_text("format: 1\nid: aashto\nextends: aashto\nfacts:\n  a7_line:\n    formula: liquid_limit - 20\n")
    rules = soilrules.load_rules(path)
    frame = pd.DataFrame(soils_on_the_limits(2000, seed=9)).astype({"plasticity_index": "string"})
    frame.loc[::7, "passing_no4"] = None
    alone = soilrules.classify_table(frame, rules=rules)
    assert not alone.equals(soilrules.classify_table(frame))
    options = {"host": "127.0.0.1", "dashboard_address": None, "local_directory": str(tmp_path)}
    with LocalCluster(n_workers=2, threads_per_worker=2, **options) as cluster, Client(cluster):
        shape = soilrules.classify_table(frame.head(0), rules=rules)
        parts = dd.from_pandas(frame, npartitions=7).map_partitions(soilrules.classify_table, rules=rules, meta=shape)
        pd.testing.assert_frame_equal(parts.compute(), alone)
