select
    dataset,
    if(waiver_reason is null, severity, 'waived: ' || waiver_reason) as severity,
    replace(check_name, '_', ' ') as "check",
    message,
    spoils
from fct_check
