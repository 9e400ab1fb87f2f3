package domset.search.dp.dense;

/** A split and its tasks. */
public record Layout(Cases cases, Tasks tasks) {}
