package org.xbtest.testcase.dma;

import java.util.List;
import org.xbtest.device.Dma;
import org.xbtest.result.Track;
import org.xbtest.run.Rig;
import org.xbtest.testcase.transfer.Mover;
import org.xbtest.testcase.transfer.Pass;
import org.xbtest.testcase.transfer.TransferJob;

/** The DMA sequence. */
final class DmaJob extends TransferJob {
    DmaJob(Track track, List<Pass> passes) {
        super(track, passes, new DmaMessages());
    }

    @Override
    public Stage stage() {
        return Stage.DMA;
    }

    /** A missing queue is a fault of the set-up, and is found before any test case starts. */
    @Override
    public void prepare(Rig rig) {
        super.prepare(rig);
        try (Dma dma = rig.card().openDma()) {
            rig.progress(tracks().get(0))
                    .log(DmaMessages.QUEUES.with(Math.min(QueueMover.MOST_QUEUES, dma.queues()), dma.description()));
        }
    }

    @Override
    protected Mover open(Rig rig) {
        return new QueueMover(rig, rig.card().openDma());
    }
}
