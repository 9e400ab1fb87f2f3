package domset.race.protocol;

import domset.cover.Model;
import domset.search.Algorithm;
import domset.search.Bounds;
import domset.search.Shared;

/**
 * What a worker is started with.
 *
 * @param id its number in the race
 * @param index its number among the searches of its algorithm on its component
 */
public record SearchSpec(
    int id,
    int index,
    Algorithm algorithm,
    int component,
    Model model,
    Bounds bounds,
    long seed,
    Shared shared) {}
