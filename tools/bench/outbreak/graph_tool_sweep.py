"""Prints the seconds that graph-tool takes for one sweep of a periodic small world.

Usage: graph_tool_sweep.py SIZE PHI

Only the call of edge_percolation is timed: neither building the graph nor shuffling its edges.
The least of three calls counts.
"""
import sys
import time

import graph_tool
import graph_tool.topology
import numpy


def sweep_seconds(size: int, phi: float) -> float:
    random = numpy.random.default_rng(1)
    sites = numpy.arange(size * size, dtype="uint64").reshape(size, size)
    lattice = [
        numpy.column_stack([sites.ravel(), numpy.roll(sites, 1, axis).ravel()]) for axis in (0, 1)
    ]
    count = round(2 * sites.size * phi)
    shortcuts = random.integers(sites.size, size=(count, 2), dtype="uint64")
    edges = numpy.concatenate([*lattice, shortcuts])
    graph = graph_tool.Graph(directed=False)
    graph.add_edge_list(edges)
    edges = edges[random.permutation(len(edges))]

    times = []
    for _ in range(3):
        start = time.perf_counter()
        graph_tool.topology.edge_percolation(graph, edges)
        times.append(time.perf_counter() - start)
    return min(times)


if __name__ == "__main__":
    print(sweep_seconds(int(sys.argv[1]), float(sys.argv[2])))
