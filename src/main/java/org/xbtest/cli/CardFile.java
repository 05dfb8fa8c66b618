package org.xbtest.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.xbtest.json.JsonFile;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.JsonSchema;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;
import org.xbtest.message.Refusal;

/** Reads the file of {@code -D}: the cards, their tests, and the options of each. */
final class CardFile {
    private static final String KIND = "card configuration";

    private final Problems problems = new Problems();
    private final List<Token> fromCommandLine;
    private final Map<List<Token>, RunOptions> parsed = new HashMap<>();
    private final Map<String, List<Token>> split = new HashMap<>();

    private CardFile(List<Token> fromCommandLine) {
        this.fromCommandLine = fromCommandLine;
    }

    /** @param fromCommandLine options that are added to those of every test */
    static Orders read(Path file, List<Token> fromCommandLine, int repeat) {
        CardFile reader = new CardFile(
                fromCommandLine.stream().filter(token -> !token.is("-D")).toList());
        Node root = JsonSchema.load("card-config").check(JsonFile.read(file, KIND), reader.problems);
        Orders orders = new Orders(repeat);
        if (root.exists()) {
            reader.addCards(root, orders);
        }
        reader.problems.throwIfRefusing();
        return orders;
    }

    private void addCards(Node root, Orders orders) {
        Node global = root.get("global_config");
        Node list = global.get("cards");
        if (list.elements().isEmpty() && list.isSound()) {
            problems.add(list, CliMessages.NO_CARD_LISTED.message());
        }
        if (!withinLimit(list, Orders.MOST_CARDS)) {
            return;
        }
        Map<String, String> cards = new LinkedHashMap<>();
        list.elements()
                .forEach(card -> identity(card.asText(), card).ifPresent(key -> cards.putIfAbsent(key, card.asText())));
        Map<String, Node> own = new HashMap<>();
        for (Node entry : root.get("card_config").members()) {
            identity(entry.name(), entry).ifPresent(key -> {
                if (!cards.containsKey(key)) {
                    problems.add(
                            entry,
                            JsonMessages.UNKNOWN_MEMBER.with(KIND, entry.path()).advise("It is not among the cards."));
                } else if (own.put(key, entry) != null) {
                    problems.add(entry, CliMessages.CARD_REPEATED.with(entry.name()));
                }
            });
        }
        cards.forEach((key, card) -> {
            Node entry = own.getOrDefault(key, global);
            Node tests = entry.get("tests").exists() ? entry.get("tests") : global.get("tests");
            if (withinLimit(tests, Orders.MOST_TESTS)) {
                List<TestOrder> planned = new ArrayList<>();
                for (Node test : tests.elements()) {
                    order(test, List.of(test, entry, global), planned.size() + 1)
                            .ifPresent(planned::add);
                }
                orders.add(card, planned);
            }
        });
    }

    private boolean withinLimit(Node list, int limit) {
        int count = list.elements().size();
        if (count > limit) {
            problems.add(list, CliMessages.LIST_TOO_LONG.with(count, list.path(), limit));
        }
        return count <= limit;
    }

    private Optional<String> identity(String card, Node where) {
        try {
            return Optional.of(Targets.identity(card));
        } catch (Refusal e) {
            problems.add(where, CliMessages.NOT_A_CARD.with(card, where.path(), Targets.SPELLING));
            return Optional.empty();
        }
    }

    /** @param levels nearest first; the first that has arguments gives all of them */
    private Optional<TestOrder> order(Node test, List<Node> levels, int number) {
        Node file = test.get("test_json");
        Node canned = test.get("pre_canned");
        if (file.exists() == canned.exists()) {
            if (file.exists()) {
                problems.add(test, CliMessages.BOTH_MEMBERS.with(test.path(), "test_json", "pre_canned"));
            } else if (test.isSound()) {
                problems.add(test, JsonMessages.MISSING_MEMBER.with(KIND, test.path() + ".test_json or pre_canned"));
            }
            return Optional.empty();
        }
        Token choice = new Token(file.exists() ? "-j" : "-c", Optional.of((file.exists() ? file : canned).asText()));
        Node arguments = levels.stream()
                .map(this::arguments)
                .filter(Node::exists)
                .findFirst()
                .orElse(test.get("arguments"));
        try {
            List<Token> flags =
                    new ArrayList<>(split.computeIfAbsent(arguments.text("").strip(), CardFile::tokens));
            for (Token flag : flags) {
                boolean twice = flag.value().isPresent()
                        && !flag.is("--sim-fault")
                        && fromCommandLine.stream().anyMatch(other -> other.is(flag.option()));
                if (twice || flag.is("-d", "-j", "-c", "-D", "-l")) {
                    throw new Refusal(CliMessages.SET_TWICE.with(flag.option(), number));
                }
                if (flag.is("-h", "-v", "-m", "-g", "--repeat", "--metrics")) {
                    throw new Refusal(CliMessages.NOT_WITH_SEVERAL.with(flag.option()));
                }
            }
            flags.addAll(fromCommandLine);
            return Optional.of(TestOrder.of(choice, List.copyOf(flags), parsed));
        } catch (Refusal e) {
            e.reasons().forEach(reason -> problems.add(arguments, reason));
            return Optional.empty();
        }
    }

    /** AMD's program calls the member {@code arguments}, and its guide {@code args}. */
    private Node arguments(Node level) {
        if (level.get("args").exists() && level.get("arguments").exists()) {
            problems.add(level, CliMessages.BOTH_MEMBERS.with(level.path(), "args", "arguments"));
        }
        return level.get("args").exists() ? level.get("args") : level.get("arguments");
    }

    private static List<Token> tokens(String arguments) {
        return arguments.isEmpty() ? List.of() : Arguments.tokens(List.of(arguments.split("\\s+")));
    }
}
