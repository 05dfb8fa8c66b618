package org.xbtest.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xbtest.design.Design;
import org.xbtest.design.DesignReader;
import org.xbtest.device.Bdf;
import org.xbtest.device.Card;
import org.xbtest.device.CardException;
import org.xbtest.device.CardInfo;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.message.Message;
import org.xbtest.message.Refusal;
import org.xbtest.sim.VirtualCard;

/** Opens virtual cards and the cards of this host, and finds the design of each. */
public final class Targets implements TargetSource {
    static final String SPELLING = "give [domain:]bus:device.function, such as 21:00.0, or sim[:DESIGN]";

    private static final Pattern VIRTUAL = Pattern.compile("(?i:sim)(?::([^#/]+))?(?:#([1-9][0-9]{0,2}))?");

    private final Host host;
    /** By UUID: a rack has many cards and few designs. */
    private final Map<String, Design> installed = new ConcurrentHashMap<>();

    public Targets(Host host) {
        this.host = host;
    }

    @Override
    public Target open(String name, RunOptions options, Consumer<Message> notes) {
        Matcher virtual = VIRTUAL.matcher(name);
        if (virtual.matches()) {
            Design design = design(
                    options,
                    notes,
                    () -> SimOptions.design(Objects.requireNonNullElse(virtual.group(1), "sim"), host, notes));
            int instance = virtual.group(2) == null ? 1 : Integer.parseInt(virtual.group(2));
            double speed = options.simSpeed == null ? 0 : options.simSpeed;
            return new Target(new VirtualCard(options.sim.setup(design), name, instance, speed), design);
        }
        Bdf bdf = address(name);
        if (options.sim.given() || options.simSpeed != null) {
            throw new Refusal(CliMessages.OPTION_NEEDS_ANOTHER.with("--sim-*", "-d sim"));
        }
        Card card = new LinuxCards(host.sysRoot()).open(bdf, name, options.barAccess);
        try {
            return new Target(card, loadedDesign(card.info(), options, notes));
        } catch (RuntimeException e) {
            card.close();
            throw e;
        }
    }

    static boolean isVirtual(String name) {
        return VIRTUAL.matcher(name).matches();
    }

    /** The same for all spellings of one card. */
    static String identity(String name) {
        Matcher virtual = VIRTUAL.matcher(name);
        if (!virtual.matches()) {
            return address(name).toString();
        }
        String design = Objects.requireNonNullElse(virtual.group(1), "sim").toLowerCase(Locale.ROOT);
        return "sim:" + design + "#" + Objects.requireNonNullElse(virtual.group(2), "1");
    }

    /** Empty for a virtual card, and for one that cannot be opened: its tests will say why. */
    String deviceName(String name) {
        if (isVirtual(name)) {
            return "";
        }
        try (Card card = new LinuxCards(host.sysRoot()).open(address(name), name, BarAccess.AUTO)) {
            return card.info().name();
        } catch (CardException e) {
            return "";
        }
    }

    static Bdf address(String name) {
        return Bdf.parse(name).orElseThrow(() -> new Refusal(CliMessages.BAD_VALUE.with(name, "card", SPELLING)));
    }

    private Design loadedDesign(CardInfo card, RunOptions options, Consumer<Message> notes) {
        if (card.uuid().isEmpty() && options.pdi == null) {
            throw new Refusal(CliMessages.OPTION_MISSING
                    .with("-i")
                    .advise("The card gives no design UUID, so its archive must be named."));
        }
        Design design = design(
                options,
                notes,
                () -> installed.computeIfAbsent(
                        card.uuid(), uuid -> host.installedDesigns().byUuid(uuid, notes)));
        // Another design's addresses would send our writes into registers that mean something else.
        if (!card.uuid().isEmpty() && !card.uuid().equals(design.uuid())) {
            throw new Refusal(CliMessages.WRONG_DESIGN.with(design.folder(), design.uuid(), card.uuid()));
        }
        return design;
    }

    private Design design(RunOptions options, Consumer<Message> notes, Supplier<Design> lookUp) {
        Optional<Path> cardDefinition =
                Optional.ofNullable(options.cardDefinition).map(host::resolve);
        if (options.pdi != null) {
            return DesignReader.readFiles(host.resolve(options.pdi), cardDefinition, notes);
        }
        Design found = lookUp.get();
        return cardDefinition.isEmpty()
                ? found
                : DesignReader.readFiles(found.folder().resolve("design.pdi"), cardDefinition, notes);
    }
}
