package org.xbtest.cli;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.xbtest.design.Archives;
import org.xbtest.design.CannedTests;
import org.xbtest.design.Design;
import org.xbtest.json.JsonFile;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.Nearest;
import org.xbtest.json.SchemaDocs;
import org.xbtest.message.Refusal;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;
import org.xbtest.run.TestCase;

/** Answers {@code -g}: the members of a test case or task, from its schema, and an example that the test suite runs. */
final class Guide {
    private static final String TASK = "device_mgmt";

    private Guide() {}

    static void print(String typed, Optional<Design> design, Events events) {
        String name = typed.toLowerCase(Locale.ROOT);
        List<String> names = new ArrayList<>(TestCases.names());
        names.add(TASK);
        if (!names.contains(name)) {
            throw new Refusal(JsonMessages.NOT_IN_SET
                    .with(typed, "-g", String.join(", ", names))
                    .advise(Nearest.guess(name, names)));
        }
        Consumer<String> say = line -> events.log(Origin.of("INPUT_PARSER"), CliMessages.GUIDE.with(line));
        for (TestCase testCase : TestCases.planner().testCases()) {
            if (testCase.name().equals(name)
                    && design.isPresent()
                    && design.get().ips(testCase.needs()).isEmpty()) {
                say.accept("The design " + design.get().name() + " has no "
                        + testCase.needs().label() + " IP, so it cannot run " + name);
                return;
            }
        }
        String parent = name.equals(TASK) ? "tasks" : "testcases";
        say.accept("Members of " + parent + "." + name + ":");
        for (SchemaDocs.Member member : SchemaDocs.members(TestCases.names(), parent, name)) {
            say.accept("\t- " + member.path() + " (" + member.allowed() + "): " + member.description());
        }
        Archives.builtIn().all(note -> {}).stream()
                .filter(builtIn -> CannedTests.names(builtIn).contains(name))
                .findFirst()
                .ifPresent(builtIn -> {
                    say.accept("Example, which xbtest -d sim:" + builtIn.name() + " -c " + name + " runs:");
                    new String(JsonFile.bytes(CannedTests.find(builtIn, name), "test file"), StandardCharsets.UTF_8)
                            .lines()
                            .forEach(say);
                });
    }
}
