package domset.search.bds;

import com.sun.management.HotSpotDiagnosticMXBean;
import domset.util.Proc;
import java.io.IOException;
import java.lang.management.ManagementFactory;

/** What the JIT can do on this machine. A wrong answer costs only speed. */
final class Processor {

  private static final int FIRST_JAVA_WITH_AVX2_POPCOUNT = 19;

  private Processor() {}

  /**
   * Whether a loop of {@code Integer.bitCount} becomes vector code: on ARM, under AVX-512, and
   * under AVX2 in later Javas.
   */
  static boolean countsBitsInVectors() {
    String architecture = System.getProperty("os.arch", "");
    if (!(architecture.equals("amd64") || architecture.equals("x86_64"))
        || Runtime.version().feature() >= FIRST_JAVA_WITH_AVX2_POPCOUNT) {
      return true;
    }
    try {
      // Asking the JVM takes as long as a small proof, so it is asked only if it may have been told
      // less.
      return Proc.head("cpuinfo").contains("avx512_vpopcntdq")
          && (!(Proc.head("self/cmdline") + System.getenv("JAVA_TOOL_OPTIONS")).contains("UseAVX")
              || usesAvx512());
    } catch (IOException e) {
      return usesAvx512();
    }
  }

  private static boolean usesAvx512() {
    try {
      return ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
          .getVMOption("UseAVX")
          .getValue()
          .equals("3");
    } catch (RuntimeException | LinkageError e) {
      return true;
    }
  }
}
