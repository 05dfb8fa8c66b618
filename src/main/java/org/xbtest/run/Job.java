package org.xbtest.run;

import java.util.List;
import org.xbtest.result.Track;

/** Work for one thread: usually one track, more where they must keep in step. Runs once. */
public interface Job {
    /** Stages run in this order. The jobs of one stage run side by side. */
    enum Stage {
        VERIFY,
        MMIO,
        DMA,
        PARALLEL
    }

    default Stage stage() {
        return Stage.PARALLEL;
    }

    List<Track> tracks();

    /**
     * Opens its tables and holds the plan against what the hardware says it can do. All jobs are prepared after Verify
     * and before any of them runs.
     *
     * @throws org.xbtest.message.Refusal if the hardware cannot do it
     */
    default void prepare(Rig rig) {}

    /** On an abort, a wait of the rig throws; just let it pass. */
    void run(Rig rig);

    /** Leaves the hardware without load or traffic. Called once if the run is aborted at any time after it started. */
    default void stop(Rig rig) {}
}
