"""Speed and memory targets, as ratios measured in one run. `make benchmarks ARGS=gas` runs one."""
