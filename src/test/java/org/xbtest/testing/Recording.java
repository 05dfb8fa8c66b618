package org.xbtest.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What AMD's binary did in one run.
 *
 * @param files the files that it wrote, kept in the folder or not
 * @param messages the lines of {@code messages.txt}
 * @param ops by the name of the IP; only some IPs are recorded
 */
public record Recording(
        Path folder,
        String design,
        int exitStatus,
        Set<String> errorIds,
        List<String> files,
        List<String> messages,
        SortedMap<String, List<Op>> ops) {

    /** The recordings whose names start like this. */
    public static List<String> names(String prefix) throws IOException {
        return entries(SharedFiles.path("reference/runs")).stream()
                .filter(name -> name.startsWith(prefix))
                .toList();
    }

    public static Recording named(String name) throws IOException {
        Path folder = SharedFiles.path("reference/runs/" + name);
        JsonNode run = new ObjectMapper().readTree(folder.resolve("run.json").toFile());
        SortedMap<String, List<Op>> ops = new TreeMap<>();
        for (String file : entries(folder)) {
            if (file.endsWith(".ops")) {
                List<String> lines = Files.readAllLines(folder.resolve(file));
                ops.put(file.replace(".ops", ""), lines.stream().map(Op::parse).toList());
            }
        }
        return new Recording(
                folder,
                run.get("design").asText(),
                run.get("exit_status").asInt(),
                Set.copyOf(texts(run.get("error_ids"))),
                texts(run.get("files")),
                Files.readAllLines(folder.resolve("messages.txt")),
                ops);
    }

    /** Runs its test file on a virtual card of its design, with AMD's exit codes. */
    public Ran runIn(Lab lab, String... more) {
        List<String> words = new ArrayList<>(
                List.of("-d", "sim:" + design, "-j", folder.resolve("test.json").toString(), "-l", "replay"));
        words.addAll(List.of(more));
        return lab.withDesigns(SharedFiles.archives()).run(words.toArray(String[]::new));
    }

    /**
     * For {@link Tap#substituting}: what AMD's binary got from the same read, after as many GT MAC commands. Repeated
     * reads get the recorded values in turn, then the last one again. What it never read stays the card's.
     */
    public int answer(Tap.Read read) {
        List<List<Op>> ours = betweenCommands(read.earlier(), read);
        List<List<Op>> theirs = betweenCommands(ops.getOrDefault(read.ip().name(), List.of()), read);
        int period = ours.size() - 1;
        if (period >= theirs.size() || theirs.get(period).isEmpty()) {
            return read.value();
        }
        List<Op> recorded = theirs.get(period);
        List<Long> words = recorded.get(Math.min(ours.get(period).size(), recorded.size() - 1))
                .words();
        long word = read.index() < words.size() ? words.get(read.index()) : Op.ANY;
        return word == Op.ANY ? read.value() : (int) word;
    }

    private static List<List<Op>> betweenCommands(List<Op> all, Tap.Read like) {
        List<List<Op>> periods = new ArrayList<>();
        periods.add(new ArrayList<>());
        for (Op op : all) {
            if (op.kind() == Op.Kind.COMMAND) {
                periods.add(new ArrayList<>());
            } else if (op.is(like.kind(), like.target())) {
                periods.get(periods.size() - 1).add(op);
            }
        }
        return periods;
    }

    private static List<String> texts(JsonNode array) {
        List<String> texts = new ArrayList<>();
        array.forEach(element -> texts.add(element.asText()));
        return List.copyOf(texts);
    }

    private static List<String> entries(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(path -> path.getFileName().toString()).sorted().toList();
        }
    }
}
