package domset.cli.bench;

import static org.assertj.core.api.Assertions.assertThat;

import domset.testing.Jar;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class BenchIT {
  @Test
  void runsEveryKindOfConfigurationAndResumes(@TempDir Path folder) throws Exception {
    Path graphs = Files.createDirectory(folder.resolve("graphs"));
    assertThat(Jar.run(folder, "generate", "grid", "5", "6", "--output", "graphs/=grid.gr").exit())
        .isZero();
    Files.writeString(graphs.resolve("README.md"), "no graph");
    assertThat(
            Jar.run(folder, "bench", "graphs", "--configs", "portfolio,scip", "--csv", "log.csv")
                .exit())
        .isZero();
    Files.writeString(folder.resolve("log.csv"), "half,a,ro", StandardOpenOption.APPEND);

    Jar.Outcome resumed =
        Jar.run(
            folder, "bench", "graphs", "--configs", "portfolio,scip,cp-sat,dp", "--csv", "log.csv");
    assertThat(resumed.err().lines().filter(line -> line.endsWith("(kept)"))).hasSize(2);
    assertThat(resumed.out()).containsPattern("\\| cp-sat +\\| +1 \\|").contains("of the 1 graphs");
    assertThat(Files.readAllLines(folder.resolve("log.csv")).stream().skip(1))
        .hasSize(4)
        .allMatch(row -> row.startsWith("'=grid.gr,") && row.contains(",optimal,8,8,"));
  }

  @Test
  void aBoundAboveAnotherRunsSetIsAFault() {
    BenchRow right = BenchRow.parse(List.of("g,bds,1,1,feasible,7,5,1,1,1,,".split(",", -1)));
    BenchRow wrong = BenchRow.parse(List.of("g,msc,1,1,optimal,8,8,1,1,1,,".split(",", -1)));
    assertThat(new BenchTable(List.of(right, wrong)).faults()).containsExactly(wrong);
  }
}
