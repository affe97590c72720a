import subprocess
import sys
from pathlib import Path

folder = Path(__file__).parent
known = sorted(p.stem for p in folder.glob("[a-z]*.py") if p.stem != "measure")
if unknown := set(sys.argv[1:]) - set(known):
    sys.exit(f"No benchmark {', '.join(unknown)}. Choose from: {', '.join(known)}.")
failed = False
for name in sys.argv[1:] or known:
    print(f"\n== {name}", flush=True)
    failed |= bool(subprocess.call([sys.executable, "-m", f"benchmarks.{name}"]))
sys.exit(failed)
