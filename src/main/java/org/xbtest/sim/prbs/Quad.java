package org.xbtest.sim.prbs;

/** The registers of one GT, above those that say what it is. */
public interface Quad {
    /** Comes before each access, with the time of that access. */
    void advance(long time);

    /** 0 for a register that it lacks. */
    int read(int register);

    void write(int register, int value);

    /** Turns its transmitters and checkers off, as either edge of the watchdog's alarm does. */
    void stop();

    boolean isChecking();
}
