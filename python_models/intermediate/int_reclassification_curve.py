#! One row for each projection run with enough areas: the log-link regression of the share reclassified on the rural share.
from typing import Any

from censal.frames.reclassification import reclassification_curves


def model(dbt: Any, session: Any) -> Any:
    return reclassification_curves(dbt.ref("int_reclassification").df())
