package org.xbtest.sim;

/** The logic behind one mailbox. Models are lazy: they work out what has happened when they are next asked. */
interface IpModel {
    /** The latency of a command that is never acknowledged. */
    long NEVER = Long.MAX_VALUE;

    long REGISTER_LATENCY = 500;

    /** Carries out a command and returns the nanoseconds until it is done. */
    long execute(Request request);

    /** The watchdog's alarm, which is wired to every IP, rose or fell at that time. */
    default void alarmChanged(boolean raised, long time) {}

    /** What it adds to the card's power. Asked again after every command, alarm and {@link #advance}. */
    default double watts() {
        return 0;
    }

    /** When {@link #watts} will next change with no command, as it does when a timed run ends. */
    default long nextChange() {
        return NEVER;
    }

    /** Carries out what is due by that time, after which {@link #nextChange} must lie later. */
    default void advance(long time) {}
}
