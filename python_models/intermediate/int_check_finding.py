import os
from typing import Any


def model(dbt: Any, session: Any) -> Any:
    from censal.quality.suite import drop_working_tables, run_queries

    queries = dbt.ref("int_check_query")
    # No model that adds floats runs beside this one, so it may use more cores: see profiles.yml.
    [(threads,)] = session.sql("select current_setting('threads')").fetchall()
    session.execute(f"set threads = {min(os.cpu_count() or 1, 4)}")
    try:
        findings = run_queries(session, dict(queries.fetchall()), "staging.{}".format)
        drop_working_tables(session)
    finally:
        session.execute(f"set threads = {threads}")
    return findings
