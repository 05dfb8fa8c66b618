package org.xbtest.result;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.xbtest.message.Message;

/** Hands the events of one run, from any thread, to its listeners in one order. */
public final class Events {
    private final List<Listener> listeners = new CopyOnWriteArrayList<>();
    private final boolean[] debugLevels;
    private LongSupplier time = () -> 0;

    /** @param debugDepth 0 for no debug lines, up to 4 for all */
    public Events(int debugDepth) {
        debugLevels = new boolean[ResultMessages.DEBUG.size()];
        Arrays.fill(debugLevels, 0, debugDepth == 0 ? 0 : debugDepth + 1, true);
    }

    /** What a debug line is about, in the order of the DBG IDs. */
    public enum Topic {
        EXCEPTIONS,
        STEPS,
        SET_UP,
        REGISTERS,
        PARSERS
    }

    public void add(Listener listener) {
        listeners.add(listener);
    }

    /** Events are stamped 0 until the card, and so its clock, is known. */
    public synchronized void useTime(LongSupplier nanos) {
        time = nanos;
    }

    public void log(Origin origin, Message message) {
        publish(new Event.Logged(origin, message));
    }

    public void debug(Topic topic, Origin origin, Supplier<String> text) {
        if (debugLevels[topic.ordinal()]) {
            log(origin, ResultMessages.DEBUG.get(topic.ordinal()).with(text.get()));
        }
    }

    /** An output that fails never throws at the sender, who may be in the middle of stopping a load. */
    public synchronized void publish(Event event) {
        long now = time.getAsLong();
        forEachListener(listener -> listener.on(now, event));
    }

    /** Reports the outputs that have failed since the last event. Blocks while another thread is inside one. */
    public synchronized void checkOutputs() {
        forEachListener(Listener::check);
    }

    private void forEachListener(Consumer<Listener> call) {
        List<UncheckedIOException> failures = new ArrayList<>(0);
        for (Listener listener : listeners) {
            try {
                call.accept(listener);
            } catch (UncheckedIOException e) {
                failures.add(e);
            }
        }
        failures.forEach(this::outputFailed);
    }

    public void outputFailed(UncheckedIOException failure) {
        log(
                Origin.of("LOGGING"),
                ResultMessages.OUTPUT_FAILED.with(
                        String.valueOf(failure.getMessage()), IoCause.of(Objects.requireNonNull(failure.getCause()))));
    }
}
