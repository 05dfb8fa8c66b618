package org.xbtest.testcase.transfer;

import java.util.Optional;

/** Moves the data of a cycle. Both calls return the nanoseconds spent in transfers, without filling and checking. */
public interface Mover extends AutoCloseable {
    int wordBytes();

    /** Runs both halves of a cycle; a mover may have to keep others away from the range meanwhile. */
    default void cycle(Pass pass, Runnable both) {
        both.run();
    }

    long write(Pass pass, TestData data);

    /** @param found absent if the data is not to be compared */
    long read(Pass pass, TestData data, Optional<Mismatches> found);

    @Override
    void close();
}
