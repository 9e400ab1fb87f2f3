package domset.certificate;

/**
 * What a certificate that has been written says.
 *
 * @param bound in whole units of cost
 * @param set the vertices of its solution
 * @param isWhole whether it has a row for every target
 */
public record Certificate(long bound, int[] set, boolean isWhole) {}
