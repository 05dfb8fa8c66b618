package org.xbtest.run;

import java.util.ArrayList;
import java.util.List;
import org.xbtest.json.Node;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.result.Origin;

/** Members looked up through layers, such as a lane over {@code global_config}. Notes each value that it hands out. */
public final class Settings {
    private final Planning planning;
    private final Origin origin;
    private final List<Node> layers;
    private final String scope;

    Settings(Planning planning, Origin origin, List<Node> layers, String scope) {
        this.planning = planning;
        this.origin = origin;
        this.layers = layers;
        this.scope = scope;
    }

    /** @param name for the log, such as {@code lane 2} */
    public Settings overriddenBy(Node object, String name) {
        List<Node> more = new ArrayList<>(layers);
        more.add(0, object);
        return new Settings(planning, origin, more, " for " + name);
    }

    /** The member in the topmost layer that has it; else a node that does not exist. */
    public Node node(String member) {
        for (Node layer : layers) {
            if (layer.get(member).exists()) {
                return layer.get(member);
            }
        }
        return layers.get(0).get(member);
    }

    /** Topmost first. */
    public List<Node> layers() {
        return layers;
    }

    public long number(String member, long fallback) {
        return noted(member, node(member).number(fallback));
    }

    public double real(String member, double fallback) {
        return noted(member, node(member).real(fallback));
    }

    public String text(String member, String fallback) {
        return noted(member, node(member).text(fallback));
    }

    public boolean flag(String member, boolean fallback) {
        return noted(member, node(member).flag(fallback));
    }

    private <T> T noted(String member, T value) {
        Id2 id = layers.get(0).get(member).exists() ? RunMessages.SETTING_GIVEN : RunMessages.SETTING_DEFAULT;
        planning.note(origin, id.with(member + scope, value));
        return value;
    }
}
