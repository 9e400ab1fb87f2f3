package domset.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import domset.io.input.ReadOptions;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What may follow the matrices of a case. */
class MatpowerTest {
  private static final String CASE =
      "function mpc = c¦mpc.bus = [ % id type¦1 1; 2 1];¦mpc.branch = [1 2 0 0 0 0 0 0 0 0 1]";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "; mpc.bus_name = {¦'bus 1; % a branch';¦'Bus 2';¦};",
        ";¦[PQ, PV, ...¦ BUS_I] = idx_bus;¦Vbase = mpc.bus(1, BASE_KV) * 1e3;",
        ";¦mpc.branch(:, [BR_R BR_X]) = mpc.branch(:, [BR_R BR_X]) / 2;",
        ";¦mpc.bus(mpc.bus(:, PD) == 0, 3:4) = 1; mpc.branch(1, 6) = 9;",
        ";¦if true, mpc.gen(1, 8) = 0; end¦% mpc.branch(1, 11) = 0;",
        ";¦load = 5;",
        ";¦mpc = scale_load(2, mpc);"
      })
  void harmlessStatementsPass(String rest) throws IOException {
    assertThat(ExportsTest.edges(ExportsTest.read(CASE + rest, ReadOptions.DEFAULT).graph()))
        .isEqualTo("1~2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ";¦mpc.branch(mpc.branch(:, 2) == 2, 11) = 0;",
        ";¦if true, mpc.branch(1, 11) = 0; end",
        ";¦for i = 1:1 mpc.branch(i, BR_STATUS) = 0; end",
        ";¦x = 1, mpc.branch(1, ...¦ 11) = 0",
        ";¦s = 11; mpc.branch(1, s) = 0;",
        ";¦mpc.branch(1, 9:12) = 0;",
        ";¦mpc.branch(11) = 0;",
        ";¦mpc.branch(1, :) = [];",
        ";¦mpc.branch(:, 5) = [];",
        ";¦mpc.bus(end + 1, PD) = 0;",
        ";¦[mpc.bus, x] = deal([], 1);",
        ";¦disp('50%'); mpc.branch = [];",
        ";¦mpc.('branch')(1, 11) = 0;",
        ";¦eval(code);",
        ";¦mpc = extract_islands(mpc, 1);",
        ";¦ppc['branch'][0, 10] = 0",
        ";¦b = ppc['branch']¦b[0, 10] = 0",
        ";¦row = ppc.get('branch')[0]",
        ";¦outage;",
        " * 0;"
      })
  void anyOtherIsRefused(String rest) {
    assertThatThrownBy(() -> ExportsTest.read(CASE + rest, ReadOptions.DEFAULT))
        .hasMessageContaining("may change the network");
  }

  @Test
  void aMatrixUnderAConditionIsRefused() {
    String text = CASE.replace("mpc.branch", "if meshed¦mpc.branch") + "¦end";
    assertThatThrownBy(() -> ExportsTest.read(text, ReadOptions.DEFAULT))
        .hasMessageContaining(":5: this statement");
  }

  @Test
  void pypowerIsReadToo() throws IOException {
    String text =
        "\"\"\"A case of two bus bars¦and one branch.¦\"\"\"¦from numpy import array¦def c():¦ ppc = {\"version\": '2'}¦ ppc[\"bus\"] = array([¦[1, 1],¦[2, 1]¦])¦"
            + " ppc[\"branch\"] = array([[1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 1]], dtype=float)¦ ppc[\"bus\"][:, 2] *= 2¦ return ppc";
    assertThat(ExportsTest.edges(ExportsTest.read(text, ReadOptions.DEFAULT).graph()))
        .isEqualTo("1~2");
  }
}
