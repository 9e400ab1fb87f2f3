package domset.testing;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;

/**
 * A checker for VIPR 1.0 in exact arithmetic, for programs that minimise over whole numbers. It
 * uses nothing of the solver. Whatever is wrong with a file, it throws an {@link
 * IllegalArgumentException}.
 */
public final class Vipr {
  /** In lowest terms, with a positive denominator. */
  private record Fraction(BigInteger above, BigInteger below) {
    static final Fraction ZERO = new Fraction(BigInteger.ZERO, BigInteger.ONE);
    static final Fraction ONE = new Fraction(BigInteger.ONE, BigInteger.ONE);

    static Fraction of(BigInteger above, BigInteger below) {
      BigInteger common = above.gcd(below);
      return new Fraction(above.divide(common), below.divide(common));
    }

    Fraction plus(Fraction other) {
      return of(
          above.multiply(other.below).add(other.above.multiply(below)),
          below.multiply(other.below));
    }

    Fraction times(Fraction other) {
      return of(above.multiply(other.above), below.multiply(other.below));
    }

    int compare(Fraction other) {
      return above.multiply(other.below).compareTo(other.above.multiply(below));
    }

    boolean isWhole() {
      return below.equals(BigInteger.ONE);
    }

    Fraction rounded(RoundingMode mode) {
      return of(
          new BigDecimal(above).divide(new BigDecimal(below), 0, mode).toBigInteger(),
          BigInteger.ONE);
    }

    BigDecimal decimal() {
      return new BigDecimal(above).divide(new BigDecimal(below));
    }
  }

  /** The sense is one for at least, and minus one for at most. */
  private record Line(
      int sense, Fraction side, Map<Integer, Fraction> factors, Set<Integer> assumptions) {
    boolean holdsAt(Map<Integer, Fraction> point) {
      return sense * product(factors, point).compare(side) >= 0;
    }

    boolean implies(Line other) {
      return (factors.isEmpty() && !holdsAt(Map.of()))
          || (sense == other.sense
              && factors.equals(other.factors)
              && sense * side.compare(other.side) >= 0);
    }

    Line under(Set<Integer> others) {
      return new Line(sense, side, factors, others);
    }
  }

  private final StringTokenizer words;
  private final List<String> names = new ArrayList<>();
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, Fraction> objective;
  private final int stated;
  private final Fraction lower;
  private final Fraction upper;

  private Vipr(String text) {
    words = new StringTokenizer(text.replaceFirst("(%.*\n)*", ""));
    expect("VER", "1.0", "VAR");
    for (int n = number(); n > 0; n--) {
      names.add(word());
    }
    require(Set.copyOf(names).size() == names.size(), "two variables have one name");
    expect("INT", Integer.toString(names.size()));
    IntStream.range(0, names.size()).forEach(v -> expect(Integer.toString(v)));
    expect("OBJ", "min");
    objective = terms(word(), names.size());
    expect("CON");
    stated = number();
    require(number() <= stated, "more bounds than lines");
    while (lines.size() < stated) {
      lines.add(claim());
    }
    expect("RTP", "range");
    lower = fraction();
    upper = fraction();
    checkSolution();
    checkDerivations();
  }

  public static Vipr check(String text) {
    return new Vipr(text);
  }

  public static Vipr check(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes =
          (file.toString().endsWith(".gz") ? new GZIPInputStream(in) : in).readAllBytes();
      return new Vipr(new String(bytes, StandardCharsets.US_ASCII));
    }
  }

  public BigDecimal lower() {
    return lower.decimal();
  }

  public BigDecimal upper() {
    return upper.decimal();
  }

  public List<String> variables() {
    return names;
  }

  /** What it costs to choose these variables and no others, if the program allows that. */
  public Optional<BigDecimal> cost(List<String> chosen) {
    Map<Integer, Fraction> point = new HashMap<>();
    chosen.forEach(name -> point.put(names.indexOf(name), Fraction.ONE));
    return !point.containsKey(-1) && allows(point)
        ? Optional.of(product(objective, point).decimal())
        : Optional.empty();
  }

  private boolean allows(Map<Integer, Fraction> point) {
    return lines.subList(0, stated).stream().allMatch(line -> line.holdsAt(point));
  }

  private static Fraction product(Map<Integer, Fraction> factors, Map<Integer, Fraction> point) {
    Fraction sum = Fraction.ZERO;
    for (Map.Entry<Integer, Fraction> term : factors.entrySet()) {
      Fraction value = point.get(term.getKey());
      sum = value == null ? sum : sum.plus(term.getValue().times(value));
    }
    return sum;
  }

  private void checkSolution() {
    expect("SOL", "1", "set");
    Map<Integer, Fraction> point = terms(word(), names.size());
    require(point.values().stream().allMatch(Fraction::isWhole) && allows(point), "no solution");
    require(product(objective, point).equals(upper), "the solution has another cost");
  }

  private void checkDerivations() {
    expect("DER");
    for (int count = number(); count > 0; count--) {
      Line claim = claim();
      expect("{");
      String rule = word();
      Line derived =
          switch (rule) {
            case "asm" -> claim.under(Set.of(lines.size()));
            case "lin" -> combination(claim.sense);
            case "rnd" -> rounded(combination(claim.sense));
            case "uns" -> unsplit(claim);
            default -> throw new IllegalArgumentException("no rule " + rule);
          };
      require(derived.implies(claim), "the claim does not follow");
      expect("}", "-1");
      lines.add(claim.under(derived.assumptions));
    }
    require(lines.size() > stated && !words.hasMoreTokens(), "the count of derivations is wrong");
    Line last = lines.get(lines.size() - 1);
    require(last.assumptions.isEmpty(), "an assumption is left");
    require(last.implies(new Line(1, lower, objective, Set.of())), "the bound is not reached");
  }

  private Line combination(int sense) {
    Map<Integer, Fraction> sum = new HashMap<>();
    Set<Integer> assumptions = new HashSet<>();
    Fraction side = Fraction.ZERO;
    for (Map.Entry<Integer, Fraction> term : terms(word(), lines.size()).entrySet()) {
      Line line = lines.get(term.getKey());
      Fraction multiplier = term.getValue();
      require(line.sense * multiplier.above.signum() == sense, "a multiplier has the wrong sign");
      line.factors.forEach((v, factor) -> sum.merge(v, factor.times(multiplier), Fraction::plus));
      side = side.plus(line.side.times(multiplier));
      assumptions.addAll(line.assumptions);
    }
    sum.values().removeIf(Fraction.ZERO::equals);
    return new Line(sense, side, sum, assumptions);
  }

  private Line rounded(Line line) {
    require(line.factors.values().stream().allMatch(Fraction::isWhole), "a fraction is rounded");
    Fraction side = line.side.rounded(line.sense > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR);
    return new Line(line.sense, side, line.factors, line.assumptions);
  }

  private Line unsplit(Line claim) {
    Set<Integer> left = new HashSet<>();
    Map<Integer, Line> bySense = new HashMap<>();
    for (int branch = 0; branch < 2; branch++) {
      Line result = lines.get(index(lines.size()));
      int assumption = index(lines.size());
      require(result.implies(claim), "a branch does not give the claim");
      result.assumptions.stream().filter(other -> other != assumption).forEach(left::add);
      bySense.put(lines.get(assumption).sense, lines.get(assumption));
    }
    Line low = bySense.get(-1);
    Line high = bySense.get(1);
    require(
        bySense.size() == 2
            && low.factors.equals(high.factors)
            && low.factors.values().stream().allMatch(Fraction::isWhole)
            && low.side.isWhole()
            && low.side.plus(Fraction.ONE).equals(high.side),
        "the branches leave a gap");
    return claim.under(left);
  }

  private Line claim() {
    require(!word().isEmpty(), "no label");
    String sense = word();
    require(sense.equals("G") || sense.equals("L"), "no sense " + sense);
    Fraction side = fraction();
    String count = word();
    return new Line(
        sense.equals("G") ? 1 : -1,
        side,
        count.equals("OBJ") ? objective : terms(count, names.size()),
        Set.of());
  }

  private Map<Integer, Fraction> terms(String count, int indices) {
    Map<Integer, Fraction> terms = new HashMap<>();
    for (int i = Integer.parseInt(count); i > 0; i--) {
      require(terms.put(index(indices), fraction()) == null, "an index comes twice");
    }
    terms.values().removeIf(Fraction.ZERO::equals);
    return terms;
  }

  private int index(int count) {
    int index = number();
    require(index >= 0 && index < count, "no index " + index);
    return index;
  }

  /** As viprchk compares fractions unreduced, it takes none but the lowest terms. */
  private Fraction fraction() {
    String[] parts = (word() + "/1").split("/", -1);
    Fraction value = new Fraction(new BigInteger(parts[0]), new BigInteger(parts[1]));
    require(
        value.below.signum() > 0 && value.equals(Fraction.of(value.above, value.below)),
        "not in lowest terms");
    return value;
  }

  private int number() {
    return Integer.parseInt(word());
  }

  private String word() {
    require(words.hasMoreTokens(), "it ends early");
    return words.nextToken();
  }

  private void expect(String... wanted) {
    for (String word : wanted) {
      require(word().equals(word), "expected " + word);
    }
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalArgumentException("line " + lines.size() + ": " + otherwise);
    }
  }
}
