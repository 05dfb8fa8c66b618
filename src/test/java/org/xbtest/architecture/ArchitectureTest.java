package org.xbtest.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.xbtest.run.Job;
import org.xbtest.run.TestCase;
import org.xbtest.testing.ProgramClasses;

class ArchitectureTest {
    private static final String ROOT = "org.xbtest.";
    private static final Set<String> BELOW_RUN =
            Set.of("json", "message", "design", "device", "ip", "ip.map", "result");

    /** Test cases are not listed, and cli may use everything. */
    private static final Map<String, Set<String>> MAY_USE = Map.of(
            "message", Set.of(),
            "json", Set.of("message"),
            "design", Set.of("json", "message"),
            "device", Set.of(),
            "device.linux", Set.of("device"),
            "ip", Set.of("device", "design", "ip.map"),
            "result", Set.of("message"),
            "run", BELOW_RUN,
            "report", Set.of("result", "message", "json"),
            "sim", Set.of("device", "design", "json", "ip.map"));

    @Test
    void packagesUseOnlyWhatTheTableAllows() {
        Set<String> testCases = testCases();
        assertThat(testCases).contains("testcase.gtmac", "testcase.verify").doesNotContain("testcase.gt");
        List<String> breaches = new ArrayList<>();
        for (JavaClass type : ProgramClasses.ALL) {
            for (Dependency use : type.getDirectDependenciesFromSelf()) {
                JavaClass target = use.getTargetClass().getBaseComponentType();
                if (target.getName().startsWith(ROOT) && !allowed(part(type), part(target), testCases)) {
                    breaches.add(use.getDescription());
                }
            }
        }
        assertThat(breaches).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "testcase.gtmac, testcase.verify",
        "testcase.gt, testcase.gtmac",
        "testcase.gtmac, sim",
        "testcase.gtmac, report",
        "run, testcase.gt",
        "run, device.linux",
        "sim, ip",
        "device, device.linux",
        "report, cli",
        "unlisted, message"
    })
    void theTableForbids(String from, String to) {
        assertThat(allowed(from, to, testCases())).isFalse();
    }

    @Test
    void onlyTheLinuxLayerUsesNativeCode() {
        confine("com.sun.jna..", "org.xbtest.device.linux..");
    }

    @Test
    void jsonTreesStayWithTheirReaders() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.xbtest.json..", "org.xbtest.design..")
                .should()
                .dependOnClassesThat()
                .areAssignableTo("com.fasterxml.jackson.databind.JsonNode")
                .check(ProgramClasses.ALL);
    }

    @Test
    void onlyTheCommandLineUsesPicocli() {
        confine("picocli..", "org.xbtest.cli..");
    }

    @Test
    void nothingPrintsPastTheConsole() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.xbtest.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .check(ProgramClasses.ALL);
    }

    private static void confine(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(ProgramClasses.ALL);
    }

    private static boolean allowed(String from, String to, Set<String> testCases) {
        if (from.equals(to) || from.equals("cli")) {
            return true;
        }
        if (from.startsWith("testcase.")) {
            return to.equals("run")
                    || BELOW_RUN.contains(to)
                    || (to.startsWith("testcase.") && !testCases.contains(to));
        }
        return MAY_USE.getOrDefault(from, Set.of()).contains(to);
    }

    /** A package under testcase with no concrete class of these kinds is code that test cases share. */
    private static Set<String> testCases() {
        return ProgramClasses.ALL.stream()
                .filter(type -> !type.getModifiers().contains(JavaModifier.ABSTRACT))
                .filter(type -> type.isAssignableTo(TestCase.class) || type.isAssignableTo(Job.class))
                .map(ArchitectureTest::part)
                .collect(Collectors.toSet());
    }

    /** The row of the table that a class belongs to. */
    private static String part(JavaClass type) {
        Matcher row = Pattern.compile("testcase\\.\\w+|device\\.linux|ip\\.map|\\w+")
                .matcher(type.getName().substring(ROOT.length()));
        assertThat(row.lookingAt()).isTrue();
        return row.group();
    }
}
