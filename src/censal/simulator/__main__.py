"""Write the bundled example: python -m censal.simulator seeds/datasets/example"""

import sys
from pathlib import Path

from censal.simulator.example import write_example

write_example(Path(sys.argv[1]))
