package org.xbtest.testcase.gtmac;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class WiringPropertiesTest {
    @Provide
    Arbitrary<List<Integer>> permutations() {
        return Arbitraries.shuffle(0, 1, 2, 3);
    }

    @Property(seed = "1")
    void theFollowerAnswersTheLaneThatSendsToIt(@ForAll("permutations") List<Integer> mapping) {
        Wiring wiring = wiring(List.of(5, 2), mapping);
        assertThat(wiring.lanes()).hasSize(8);
        for (int lane = 0; lane < 4; lane++) {
            assertThat(wiring.peer(new LaneId(5, lane))).isEqualTo(new LaneId(2, mapping.get(lane)));
            assertThat(wiring.peer(new LaneId(2, mapping.get(lane)))).isEqualTo(new LaneId(5, lane));
        }
    }

    @Property(seed = "1")
    void aLaneIsPairedOnlyIfItsPeerSendsBack(@ForAll @Size(4) List<@IntRange(max = 3) Integer> mapping) {
        Wiring wiring = wiring(List.of(0), mapping);
        for (int lane = 0; lane < 4; lane++) {
            LaneId id = new LaneId(0, lane);
            assertThat(wiring.isPaired(id)).isEqualTo(mapping.get(mapping.get(lane)) == lane);
            assertThat(wiring.senders(id)).hasSize(Collections.frequency(mapping, lane));
        }
    }

    @Property(seed = "1")
    void disablingTakesExactlyTheLanesThatWouldTalkToNobody(
            @ForAll @Size(4) List<@IntRange(max = 3) Integer> mapping,
            @ForAll @IntRange(max = 3) int off,
            @ForAll boolean twoGts) {
        Wiring wiring = wiring(twoGts ? List.of(0, 1) : List.of(0), mapping);
        LaneId disabled = new LaneId(0, off);
        assertThat(wiring.withDependents(Set.of(disabled)))
                .containsExactlyInAnyOrderElementsOf(wiring.lanes().stream()
                        .filter(lane ->
                                Stream.iterate(lane, wiring::peer).limit(8).anyMatch(disabled::equals))
                        .toList());
    }

    private static Wiring wiring(List<Integer> gts, List<Integer> mapping) {
        return new Wiring(gts, mapping.stream().mapToInt(Integer::intValue).toArray());
    }
}
