package domset.race.proof;

import domset.cover.presolve.Kernel;

/** The state of a race with the kernel that it then had, as components may be replaced. */
public record Snapshot(Kernel kernel, RaceState state) {}
