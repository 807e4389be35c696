"""Solves the circle at wavenumber 10 again and again, for the part `python` of benchmarks/run.

Takes the accuracy, the number of calls and the threads. Prints the seconds of each call, and then the last far field.
"""

import sys
import time

import helmgrid

accuracy, calls, threads = float(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
problem = {"wavenumber": 10, "scatterers": [{"circle": {"radius": 1}}], "accuracy": accuracy}
with helmgrid.Client("./helmgrid", threads=threads) as client:
    for _ in range(calls):
        start = time.perf_counter()
        far_field = client.solve(problem).far_field[0, 0]
        print(time.perf_counter() - start)
for value in far_field:
    print(value.real, value.imag)
