package org.xbtest.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.xbtest.json.JsonFile;
import org.xbtest.json.JsonMessages;
import org.xbtest.json.JsonSchema;
import org.xbtest.json.Node;
import org.xbtest.json.Problems;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;

/** Reads the three metadata files of an archive as one {@link Design}, or throws a {@link Refusal}. */
public final class DesignReader {
    static final String PDI = "design.pdi";
    static final String CARD_DEFINITION = "xbtest/metadata/xbtest_pfm_def.json";
    static final String USER_METADATA = "xbtest/metadata/user_metadata.json";
    static final String BUILD_METADATA = "xbtest/metadata/xbtest_metadata.json";
    static final String BUILD_METADATA_KIND = "design metadata";

    private static final List<String> CLOCK_TYPES = List.of("DATA", "KERNEL");

    private DesignReader() {}

    /** @param notes gets the warnings */
    public static Design read(Path folder, Consumer<Message> notes) {
        return readFiles(folder.resolve(PDI), Optional.empty(), notes);
    }

    /** The design whose metadata lies beside {@code pdi}, with another card definition if one is given. */
    public static Design readFiles(Path pdi, Optional<Path> cardDefinition, Consumer<Message> notes) {
        if (!Files.isRegularFile(pdi)) {
            throw new Refusal(JsonMessages.FILE_MISSING.with("design PDI", pdi));
        }
        Path folder = Objects.requireNonNull(pdi.toAbsolutePath().getParent());
        Problems problems = new Problems();
        CardFile card = CardFile.of(
                JsonFile.read(cardDefinition.orElse(folder.resolve(CARD_DEFINITION)), "card definition"), problems);
        Node user = JsonSchema.load("metadata-user")
                .check(JsonFile.read(folder.resolve(USER_METADATA), "user metadata"), problems);
        Node built = JsonSchema.load("metadata-build")
                .check(JsonFile.read(folder.resolve(BUILD_METADATA), BUILD_METADATA_KIND), problems);
        problems.throwIfRefusing();
        Design design = assemble(folder, card, user, built, problems);
        problems.all().forEach(notes);
        return design;
    }

    private static Design assemble(Path folder, CardFile card, Node user, Node built, Problems problems) {
        Node definition = user.get("definition");
        Wiring wiring = new Wiring(built);
        UnitList units = UnitList.of(definition, wiring, problems);
        problems.throwIfRefusing();
        units.checkGts(definition, card.card(), problems);
        units.checkMemories(definition, card.memories().keySet(), problems);
        Design.Build build = build(user, built, problems);
        problems.throwIfRefusing();

        MemoryLayout memories = new MemoryLayout(wiring);
        for (Node memory : MetadataValues.indexed(definition.get("memory"), problems)) {
            String name = memory.get("name").asText();
            memories.add(memory, Objects.requireNonNull(card.memories().get(name)), units.testing(name));
        }
        Node partition = built.get("partition_metadata");
        AddressMap addresses = new AddressMap(partition);
        Placement placement = new Placement(addresses, wiring, memories);
        List<Ip> ips = placement.place(units.addressable());
        return new Design(
                Objects.toString(folder.normalize().getFileName(), folder.toString()),
                folder,
                MetadataValues.uuid(partition.get("logic_uuid").asText()),
                build,
                ips,
                units.companions(),
                units.unknown(),
                memories.types(),
                placement.statusRams(),
                addresses.bars(),
                card.card());
    }

    private static Design.Build build(Node user, Node built, Problems problems) {
        Node xbtest = user.get("build_info").get("xbtest");
        return new Design.Build(
                (int) xbtest.get("version").get("major").asLong(),
                (int) xbtest.get("version").get("minor").asLong(),
                xbtest.get("build").asLong(),
                xbtest.get("date").asText(),
                xbtest.get("internal_release").asBoolean(),
                clockMhz(0, user, built, problems),
                clockMhz(1, user, built, problems));
    }

    /** The frequency that the build reached, else the one that was asked for. */
    private static int clockMhz(int index, Node user, Node built, Problems problems) {
        Node clocks = built.get("clock_freq_topology").get("m_clock_freq");
        for (Node clock : clocks.elements()) {
            if (clock.get("m_type").asText().equals(CLOCK_TYPES.get(index))) {
                Node frequency = clock.get("m_freq_Mhz");
                int mhz = MetadataValues.decimal(frequency);
                if (mhz == 0) {
                    problems.add(frequency, JsonMessages.TOO_LOW.with(mhz, frequency.path(), 1, "no limit"));
                }
                return mhz;
            }
        }
        problems.add(clocks, DesignMessages.CLOCK_MISSING.with(CLOCK_TYPES.get(index)));
        Node asked = user.get("definition").get("clocks").get(Integer.toString(index));
        if (!asked.exists()) {
            problems.add(asked, JsonMessages.MISSING_MEMBER.with(asked.fileKind(), asked.path()));
        }
        return (int) asked.number(0);
    }
}
