package org.xbtest.result;

import java.util.List;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;

/** What the event stream itself can say. */
final class ResultMessages {
    static final Id2 OUTPUT_FAILED = new Id2("GEN_900");
    static final List<Id1> DEBUG =
            List.of(new Id1("DBG_000"), new Id1("DBG_001"), new Id1("DBG_002"), new Id1("DBG_003"), new Id1("DBG_004"));

    private ResultMessages() {}
}
