"""Write the bundled example: python -m censal.simulator seeds/datasets/example"""

import sys
from pathlib import Path

from censal.simulator.example import example_tables
from censal.simulator.tables import write_dataset

write_dataset(example_tables(), Path(sys.argv[1]))
