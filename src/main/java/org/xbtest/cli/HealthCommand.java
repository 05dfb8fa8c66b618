package org.xbtest.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.xbtest.device.Card;
import org.xbtest.device.CardInfo;
import org.xbtest.device.Clock;
import org.xbtest.device.PcieLink;
import org.xbtest.device.RealClock;
import org.xbtest.device.Sensor;
import org.xbtest.device.linux.BarAccess;
import org.xbtest.device.linux.LinuxCards;
import org.xbtest.json.JsonText;
import org.xbtest.message.Refusal;
import org.xbtest.result.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code xbtest health}. It reads sysfs and hwmon only, so it is safe while another run owns the card. */
@Command(
        name = "health",
        description = "One line on a card's state, link and sensors, within 5 s. Exits 1 if it is unfit.")
final class HealthCommand extends Subcommand {
    /** Leaves time to start and to answer within the 5 s that a node health check allows. */
    private static final long PATIENCE = 3 * Clock.SECOND;

    @Option(
            names = {"-d", "--device"},
            paramLabel = "CARD",
            description = "The card.")
    @Nullable
    String device;

    @Mixin
    Reply reply = new Reply();

    @Mixin
    SimOptions sim = new SimOptions();

    private final List<String> faults = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final Map<String, Object> facts = Collections.synchronizedMap(new LinkedHashMap<>());

    @Override
    Outcome run(Context context) {
        String name = device;
        if (name == null) {
            throw new Refusal(CliMessages.OPTION_MISSING.with("-d"));
        }
        if (!within(
                new RealClock(),
                () -> Reply.attempt(() -> examine(name, context)).forEach(problem -> faults.add(problem.text())))) {
            faults.add("the card did not answer");
        }
        String status = !faults.isEmpty() ? "FAIL" : warnings.isEmpty() ? "OK" : "WARN";
        Map<String, Object> json =
                JsonText.object("card", name, "status", status, "faults", faults, "warnings", warnings);
        List<String> said = new ArrayList<>(faults);
        said.addAll(warnings);
        synchronized (facts) {
            json.putAll(facts);
            said.add(facts.entrySet().stream().map(Object::toString).collect(Collectors.joining(" ")));
        }
        said.remove("");
        reply.send(context, json, List.of(status + " " + name + ": " + String.join("; ", said)));
        return status.equals("FAIL") ? Outcome.CARD_FAILED : Outcome.PASSED;
    }

    private void examine(String name, Context context) {
        RunOptions options = new RunOptions();
        options.sim = sim;
        try (Card card = Targets.isVirtual(name)
                ? context.targets().open(name, options, note -> {}).card()
                : new LinuxCards(context.host().sysRoot()).open(Targets.address(name), name, BarAccess.AUTO)) {
            CardInfo info = card.info();
            PcieLink link = info.link();
            facts.putAll(JsonText.object(
                    "state", info.state(), "link", link.toString().replace(" ", ""), "simulated", info.simulated()));
            if (!info.state().equals(CardInfo.READY)) {
                faults.add("its state is " + info.state());
            }
            if (link.width() < link.maxWidth() || link.generation() < link.maxGeneration()) {
                faults.add("its link is " + link + " of Gen" + link.maxGeneration() + " x" + link.maxWidth());
            }
            if (!within(card.clock(), () -> readSensors(card.sensors()))) {
                faults.add("its sensors did not answer");
            }
        }
    }

    private void readSensors(List<Sensor> sensors) {
        for (Sensor sensor : sensors) {
            Sensor.Reading reading = sensor.read();
            String name = sensor.label() + " " + sensor.quantity().name().toLowerCase(Locale.ROOT);
            if (reading.status() == Sensor.Status.FAILED
                    && faults.stream().noneMatch(fault -> fault.endsWith("cannot be read"))) {
                faults.add(name + " cannot be read");
            }
            reading.value().ifPresent(value -> {
                if (value >= sensor.criticalLimit().orElse(Double.POSITIVE_INFINITY)) {
                    faults.add(name + " is " + value + ", at or above its critical limit");
                } else if (value >= sensor.warningLimit().orElse(Double.POSITIVE_INFINITY)) {
                    warnings.add(name + " is " + value + ", at or above its warning limit");
                }
                if (name.equalsIgnoreCase("Device temperature") || name.equalsIgnoreCase("Total_Power power")) {
                    facts.put(
                            sensor.quantity() == Sensor.Quantity.POWER ? "watts" : "celsius",
                            Math.rint(10 * value) / 10);
                }
            });
        }
        if (!facts.containsKey("celsius")) {
            faults.add("it gives no Device temperature");
        }
    }

    /** A read of sysfs can block for as long as the firmware does. */
    private boolean within(Clock clock, Runnable work) {
        AtomicBoolean done = new AtomicBoolean();
        clock.start("health", () -> {
            try {
                work.run();
            } catch (RuntimeException | LinkageError e) {
                faults.add("it could not be examined: " + e);
            }
            done.set(true);
            clock.wake();
        });
        return clock.await(done::get, clock.now() + PATIENCE);
    }
}
