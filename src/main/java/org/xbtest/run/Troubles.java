package org.xbtest.run;

import org.xbtest.device.CardException;
import org.xbtest.message.Refusal;
import org.xbtest.result.Events;
import org.xbtest.result.Origin;

/** Turns whatever a piece of a run throws into log lines and an abort, so that teardown is always reached. */
final class Troubles {
    private final Events events;
    private final Abort abort;
    private volatile boolean refused;

    Troubles(Events events, Abort abort) {
        this.events = events;
        this.abort = abort;
    }

    /** @return whether the work ran to its end */
    boolean guard(Origin origin, Runnable work) {
        boolean completed = false;
        try {
            work.run();
            completed = true;
        } catch (Aborted e) {
            events.debug(Events.Topic.STEPS, origin, () -> "cut short");
        } catch (Refusal e) {
            refused = true;
            e.reasons().forEach(reason -> events.log(origin, reason));
        } catch (CardException e) {
            refused |= e.reason() == CardException.Reason.NO_PERMISSION
                    || e.reason() == CardException.Reason.NO_DRIVER
                    || e.reason() == CardException.Reason.NO_DMA
                    || e.reason() == CardException.Reason.NOT_AN_XBTEST_DESIGN;
            events.log(origin, CardMessages.of(e));
        } catch (RuntimeException | VirtualMachineError | LinkageError e) {
            abort.request();
            events.log(origin, RunMessages.CRASHED.with(e));
            for (StackTraceElement frame : e.getStackTrace()) {
                events.debug(Events.Topic.EXCEPTIONS, origin, () -> "\tat " + frame);
            }
        } finally {
            // Also for an error that is not caught here: its thread dies, and the others must not go on without it.
            if (!completed) {
                abort.request();
            }
        }
        return completed;
    }

    /** Whether the cause lay in the input or the set-up. */
    boolean refused() {
        return refused;
    }
}
