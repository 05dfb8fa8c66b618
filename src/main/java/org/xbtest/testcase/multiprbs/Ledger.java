package org.xbtest.testcase.multiprbs;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.xbtest.ip.prbs.QuadCounts;
import org.xbtest.result.Table;

/** The tallies of a quad's four lanes, and its CSV file. */
final class Ledger {
    private final QuadPlan plan;
    private final Table table;
    private List<LaneTally> lanes;

    Ledger(QuadPlan plan) {
        this.plan = plan;
        List<String> columns = new ArrayList<>(List.of("Global time (s)"));
        for (QuadPlan.Lane lane : plan.lanes()) {
            LaneTally.COLUMNS.forEach(column -> columns.add("Rx[" + lane.index() + "] " + column));
        }
        String name = plan.family().name().toLowerCase(Locale.ROOT) + "prbs_gt_" + plan.gt() + ".csv";
        table = new Table(name, List.copyOf(columns), true);
        lanes = emptyTallies(plan);
    }

    Table table() {
        return table;
    }

    List<LaneTally> lanes() {
        return lanes;
    }

    void clear() {
        lanes = emptyTallies(plan);
    }

    /** @return whether the second failed a lane that had been sound */
    boolean add(QuadCounts counts, int status) {
        boolean newlyFailed = false;
        for (LaneTally tally : lanes) {
            if (tally.lane().enabled()) {
                boolean sound = tally.faults().isEmpty();
                tally.add(counts.lanes().get(tally.lane().index()), status);
                newlyFailed |= sound && !tally.faults().isEmpty();
            }
        }
        return newlyFailed;
    }

    List<String> row(long seconds) {
        List<String> cells = new ArrayList<>(table.columns().size());
        cells.add(Long.toString(seconds));
        lanes.forEach(tally -> tally.addCells(cells));
        return cells;
    }

    private static List<LaneTally> emptyTallies(QuadPlan plan) {
        return plan.lanes().stream()
                .map(lane -> new LaneTally(plan.family(), lane))
                .toList();
    }
}
