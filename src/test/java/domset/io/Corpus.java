package domset.io;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Seeded files of known graphs, as people and programs write them. Each release's folder records
 * which of them it read right, so the generator must never change: add a second one instead.
 *
 * <p>{@code java -cp target/test-classes domset.io.Corpus portfolio.jar} prints the record of a
 * jar.
 */
final class Corpus {
  static final int SIZE = 6000;

  /** What is asked of a file. Every length is 1 or 9, and every score 9 or 1. */
  enum Asked {
    EDGES,
    RADIUS,
    SCORE,
    SITES
  }

  /** The facts are the names, and each arc as {@code a>b}. */
  record Case(String text, Asked asked, Set<String> facts) {}

  private static final List<String> NAMES =
      List.of(
          "0|1|2|3|4|5|6|7|8|9|10|11",
          "1|2|3|4|5|6|7|8|9|10|11|12",
          "101|205|317|4|58|6600|71|82|930|1000|15|27",
          "a|b|c|d|e|f|g|h|i|j|k|l",
          "ash|elm|fir|oak|yew|box|bay|fig|lime|pine|plum|teak",
          "n1|n2|n3|n4|n5|n6|n7|n8|n9|n10|n11|n12",
          "TP53|MDM2|EGFR|KRAS|BRCA1|HLA-A|ATM|MYC|NKX2-1|C1orf43|AKT1|PTEN",
          "Old mill|Town square|School|St. Mary's|Zoë|Quay 2|North gate|Inn|Well|The Elms|Ford|Köln",
          "1|apple|2|pear|3|plum|4|fig|5|lime|6|date",
          "hub|1|2|gate|3|4|5|6|7|8|9|10",
          "CC=O|CCO|C=C|CC|C#N|O=C=O|CC(=O)O|[Na+]|c1ccccc1|N=N|CC(C)O|C/C=C/C",
          "Smith (J)|Lee|Kim :)|Park|Ito (2|Wu [x]|Roy|Diaz}|Ng|Cho :(|Fox|Ali",
          "f(x)|g(x)|h(y|k)|a[0]|a[1]|b{|p<q|x+y|x*y|!z|y'",
          "10.0.0.1|10.0.0.2|10.100.100.100|10.100.100.101|172.16.0.1|10.1.1.1|10.2.0.9|10.2.0.10|10.3.3.3|10.4.0.1|10.5.0.1|10.6.0.1",
          "GO:0001|GO:0002|a.py:1|a.py:2|ns::f|ns::g|chr1:100|chr2:5|x:y|db:7|k:v|urn:a:b",
          "@ann|@bob|cy@x.org|$1|$2|di_4|ed.f|/usr/bin|http://x.org/a|a&b|50%|A+",
          "007|008|01|02|0|1|0010|9|10|003|04|5",
          "k=1|k=2|k=3|cn=ann|cn=bob|x=y|a=b|b=c|id=7|id=8|q=|=r");
  private static final List<String> HEADERS =
      List.of(
          "source|target",
          "from|to",
          "Source|Target",
          "node1|node2",
          "x|y",
          "u|v",
          "gene_a|gene_b",
          "from_id|to_id",
          "start|end",
          "person|friend",
          "src|dst",
          "protein1|protein2");
  private static final List<String> VALUE_HEADINGS = List.of("weight", "value", "w", "strength");
  private static final List<String> TITLES =
      List.of("# a network", "% exported on Monday", "# Edges of the network, one a line");

  private final Random random;
  private final List<String> names;
  private final List<int[]> edges = new ArrayList<>();

  private Corpus(int seed) {
    random = new Random(new Random(seed).nextLong());
    names = new ArrayList<>(List.of(pick(NAMES).split("\\|", -1)));
    int n = 2 + random.nextInt(names.size() - 1);
    int shape = random.nextInt(5);
    for (int v = 1; v < n; v++) {
      if (shape > 0 || v % 2 == 1) {
        edges.add(new int[] {shape < 2 ? v - 1 : shape == 2 ? 0 : random.nextInt(v), v});
      }
      if (shape == 4 && v > 2 && edges.get(edges.size() - 1)[0] != 1) {
        edges.add(new int[] {v, 1});
      }
    }
    if (random.nextBoolean()) {
      Collections.shuffle(names, random);
      Collections.shuffle(edges, random);
    }
  }

  static Case of(int seed) {
    return new Corpus(seed).write();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private Case write() {
    Asked asked = random.nextInt(3) > 0 ? Asked.EDGES : pick(List.of(Asked.values()));
    String delimiter = pick(List.of(" ", " ", ",", ",", "\t", ";"));
    if (delimiter.equals(" ")) {
      names.replaceAll(name -> name.replace(' ', '_'));
    }
    // None, a number, a word, NetworkX's attributes, or a number and a year.
    int extra = asked == Asked.EDGES ? random.nextInt(8) - 3 : pick(List.of(1, 1, 4));
    List<String> rows = new ArrayList<>();
    if (random.nextInt(6) == 0) {
      rows.add(pick(TITLES));
    }
    if (random.nextInt(5) < 2 && extra != 3) {
      String value = "|" + pick(VALUE_HEADINGS);
      String more = extra == 1 ? value : extra == 2 ? "|kind" : extra == 4 ? value + "|year" : "";
      rows.add((pick(HEADERS) + more).replace("|", delimiter));
    }
    Set<String> facts = new TreeSet<>();
    for (int[] edge : edges) {
      String from = names.get(edge[0]);
      String to = names.get(edge[1]);
      boolean counts = asked == Asked.EDGES || asked == Asked.SITES || random.nextBoolean();
      List<String> cells = new ArrayList<>(List.of(from, to));
      cells.addAll(extras(extra, counts == (asked == Asked.SCORE) ? "9" : "1", delimiter));
      rows.add(String.join(delimiter, cells));
      facts.addAll(List.of(from, to));
      if (counts) {
        facts.add(from + ">" + to);
        facts.add(asked == Asked.SITES ? from : to + ">" + from);
      }
    }
    return new Case(String.join(random.nextInt(9) == 0 ? "\r\n" : "\n", rows) + "\n", asked, facts);
  }

  private List<String> extras(int kind, String value, String delimiter) {
    return switch (kind) {
      case 1 -> List.of(value + pick(List.of("", "", ".0", ".25")));
      case 2 -> List.of(pick(List.of("road", "rail", "ferry")));
      case 3 ->
          delimiter.equals(" ")
              ? List.of(pick(List.of("{}", "{'weight': 3}", "{'kind': 'road', 'weight': 0.5}")))
              : List.of();
      case 4 -> List.of(value, String.valueOf(1990 + random.nextInt(30)));
      default -> List.of();
    };
  }

  /** What the public API of a release makes of a case: its facts, or the refusal. */
  static Set<String> read(Case sample, ClassLoader release, Path file)
      throws IOException, ReflectiveOperationException {
    Files.writeString(file, sample.text());
    try {
      return facts(graph(sample.asked(), release, file));
    } catch (InvocationTargetException e) {
      return Set.of("refused: " + e.getCause());
    } catch (ClassNotFoundException e) {
      return Set.of("refused: this release cannot be asked");
    }
  }

  static Set<String> facts(Object graph) throws ReflectiveOperationException {
    Set<String> facts = new TreeSet<>();
    for (int v = 0; v < (int) call(graph, "vertexCount"); v++) {
      facts.add((String) call(graph, "name", v));
      for (int i = 0; i < (int) call(graph, "degree", v); i++) {
        facts.add(
            call(graph, "name", v) + ">" + call(graph, "name", call(graph, "neighbor", v, i)));
      }
    }
    return facts;
  }

  private static Object graph(Asked asked, ClassLoader release, Path file)
      throws ReflectiveOperationException {
    Class<?> files = release.loadClass("domset.GraphFiles");
    if (asked == Asked.EDGES) {
      return files.getMethod("read", Path.class).invoke(null, file);
    }
    Object plain = release.loadClass("domset.Reading").getMethod("defaults").invoke(null);
    Object reading =
        switch (asked) {
          case RADIUS -> call(plain, "withRadius", "1.5");
          case SCORE -> call(plain, "withMinScore", 5.0);
          default -> call(plain, "withSitesToCustomers");
        };
    return call(
        files.getMethod("read", Path.class, plain.getClass()).invoke(null, file, reading), "graph");
  }

  private static Object call(Object target, String name, Object... arguments)
      throws ReflectiveOperationException {
    return Stream.of(target.getClass().getMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow()
        .invoke(target, arguments);
  }

  /** Of all the cases, so that a record is known to be of these. */
  static String checksum() {
    CRC32 sum = new CRC32();
    IntStream.range(0, SIZE)
        .forEach(seed -> sum.update(of(seed).toString().getBytes(StandardCharsets.UTF_8)));
    return Long.toHexString(sum.getValue());
  }

  /** Prints the checksum, and then for each case a 1 if the jar reads it right. */
  public static void main(String[] args) throws Exception {
    Path file = Files.createTempFile("graph", ".txt");
    try (URLClassLoader release =
        new URLClassLoader(
            new URL[] {Path.of(args[0]).toUri().toURL()}, ClassLoader.getPlatformClassLoader())) {
      System.out.println(checksum());
      for (int seed = 0; seed < SIZE; seed++) {
        Case sample = of(seed);
        System.out.print(read(sample, release, file).equals(sample.facts()) ? "1" : "0");
        System.out.print(seed % 100 == 99 ? "\n" : "");
      }
    } finally {
      Files.delete(file);
    }
  }
}
