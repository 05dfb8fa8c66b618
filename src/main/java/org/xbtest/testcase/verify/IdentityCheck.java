package org.xbtest.testcase.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.xbtest.design.Design;
import org.xbtest.design.Ip;
import org.xbtest.design.IpKind;
import org.xbtest.design.MemoryType;
import org.xbtest.ip.BuildInfo;
import org.xbtest.ip.map.CommonRegisters;
import org.xbtest.message.Message;
import org.xbtest.message.MessageId.Id3;

/** Holds what a register set says of itself against the metadata. */
final class IdentityCheck {
    private static final int MOST_QUADS = 32;

    private IdentityCheck() {}

    /** A register set: the IP as a whole, or the channel or GT with this index. */
    record Core(Ip ip, OptionalInt index) {
        static List<Core> of(Ip ip) {
            List<Core> cores = new ArrayList<>(List.of(new Core(ip, OptionalInt.empty())));
            ip.channels().forEach(channel -> cores.add(new Core(ip, OptionalInt.of(channel.index()))));
            if (ip.kind().hasQuads()) {
                ip.gts().forEach(gt -> cores.add(new Core(ip, OptionalInt.of(gt))));
            }
            return cores;
        }

        boolean isChannel() {
            return index.isPresent() && ip.kind() == IpKind.MEMORY;
        }

        int base() {
            if (index.isEmpty()) {
                return 0;
            }
            return isChannel()
                    ? CommonRegisters.channelBase(index.getAsInt())
                    : CommonRegisters.quadBase(index.getAsInt());
        }

        String name() {
            return index.isEmpty() ? ip.name() : ip.name() + (isChannel() ? " channel " : " GT ") + index.getAsInt();
        }
    }

    /** The major version that our driver speaks, and the oldest minor version of major 1 that ever worked. */
    private record Supported(int major, int oldestMinor) {
        static Supported of(IpKind kind) {
            return switch (kind) {
                case POWER, GT_MAC -> new Supported(3, 5);
                case MEMORY -> new Supported(3, 4);
                default -> new Supported(1, 0);
            };
        }
    }

    private record Expected(String label, int read, int expected) {}

    static Message version(Core core, BuildInfo info) {
        Supported supported = Supported.of(core.ip().kind());
        Id3 id = VerifyMessages.VERSION_SUPPORTED;
        if (info.major() < 1 || (info.major() == 1 && info.minor() < supported.oldestMinor())) {
            id = VerifyMessages.VERSION_TOO_OLD;
        } else if (info.major() != supported.major()) {
            id = VerifyMessages.OTHER_MAJOR_VERSION;
        }
        return id.with(core.name(), info.version(), supported.major() + ".0");
    }

    static List<Message> fields(Core core, BuildInfo info, Design design) {
        Ip ip = core.ip();
        List<Expected> fields = new ArrayList<>();
        fields.add(new Expected("Component ID", info.componentId(), ip.kind().componentId()));
        fields.addAll(
                switch (ip.kind()) {
                    case VERIFY -> List.of();
                    case POWER -> power(ip.power().orElseThrow(), info.info4());
                    case GT_MAC, GT_LPBK, GT_PRBS ->
                        List.of(gtIndex(info, ip.gts().get(0)));
                    case GTF_PRBS -> quads(core, info, 1, 2);
                    case GTM_PRBS -> quads(core, info, 3, 1);
                    case GTYP_PRBS -> quads(core, info, 4, 1);
                    case MEMORY -> memory(core, info, design.memoryOf(ip));
                });
        return fields.stream()
                .filter(field -> field.read() != field.expected())
                .map(field -> VerifyMessages.WRONG_VALUE.with(
                        core.name(), field.label(), Integer.toUnsignedString(field.read()), field.expected()))
                .toList();
    }

    static Optional<Message> scratchAtRest(Core core, int scratch) {
        if (scratch == CommonRegisters.SCRATCH_CLEAR || scratch == CommonRegisters.SCRATCH_SET) {
            return Optional.empty();
        }
        return Optional.of(VerifyMessages.WRONG_VALUE.with(
                core.name(), "Scratch pad read test", Integer.toHexString(scratch), "0xFFFF0000 or 0x0000FFFF"));
    }

    static Optional<Message> scratchFlipped(Core core, int before, int after) {
        if (after == ~before) {
            return Optional.empty();
        }
        return Optional.of(VerifyMessages.WRONG_VALUE.with(
                core.name(),
                "Scratch pad write test",
                Integer.toUnsignedString(after),
                Integer.toUnsignedString(~before)));
    }

    private static Expected gtIndex(BuildInfo info, int gt) {
        return new Expected("GT index", CommonRegisters.GT_INDEX.get(info.info4()), gt);
    }

    private static List<Expected> power(Ip.PowerBuild build, int word) {
        return List.of(
                new Expected("SLR", CommonRegisters.POWER_SLR.get(word), build.slr()),
                new Expected("Throttle mode", CommonRegisters.POWER_THROTTLE_MODE.get(word), build.throttleMode()),
                new Expected("AIE", CommonRegisters.POWER_AIE.get(word), build.usesAie() ? 1 : 0));
    }

    private static List<Expected> quads(Core core, BuildInfo info, int rateCode, int transceiverCode) {
        if (core.index().isEmpty()) {
            return List.of(new Expected("Number max of GTs", CommonRegisters.MAX_CORES.get(info.info5()), MOST_QUADS));
        }
        return List.of(
                gtIndex(info, core.index().getAsInt()),
                new Expected("GT Enable", CommonRegisters.QUAD_ENABLED.get(info.info4()), 1),
                new Expected("GT rate", CommonRegisters.QUAD_RATE.get(info.info4()), rateCode),
                new Expected("GT IP SEL", CommonRegisters.QUAD_TRANSCEIVER.get(info.info4()), transceiverCode));
    }

    private static List<Expected> memory(Core core, BuildInfo info, MemoryType memory) {
        List<Expected> fields = new ArrayList<>();
        fields.add(new Expected(
                "Number of cores",
                CommonRegisters.CORES.get(info.info5()),
                core.ip().channels().size()));
        fields.add(new Expected(
                "Memory type",
                CommonRegisters.MEMORY_TYPE.get(info.info6()),
                memory.multiChannel() ? CommonRegisters.MULTI_CHANNEL : CommonRegisters.SINGLE_CHANNEL));
        core.index()
                .ifPresent(channel -> fields.add(new Expected(
                        "xbtest HW IP channel", CommonRegisters.CHANNEL_NUMBER.get(info.info6()), channel + 1)));
        return fields;
    }
}
