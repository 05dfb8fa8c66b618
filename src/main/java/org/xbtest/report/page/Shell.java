package org.xbtest.report.page;

import static j2html.TagCreator.body;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.head;
import static j2html.TagCreator.html;
import static j2html.TagCreator.input;
import static j2html.TagCreator.link;
import static j2html.TagCreator.meta;
import static j2html.TagCreator.p;
import static j2html.TagCreator.rawHtml;
import static j2html.TagCreator.script;
import static j2html.TagCreator.style;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.title;
import static j2html.TagCreator.tr;

import j2html.TagCreator;
import j2html.tags.DomContent;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.xbtest.json.JsonRecords;

/** What every page has around its content. All text goes through j2html, which escapes it. */
public final class Shell {
    /** Near the start of every page, so that one can be told from a user's file. */
    public static final String MARK = "xbtest report";

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private Shell() {}

    /** @param charts what {@code page.js} draws; absent for a page without charts */
    static String page(String name, Optional<Object> charts, DomContent... content) {
        return TagCreator.document(html(
                        head(
                                meta().withCharset("utf-8"),
                                meta().withName("generator").withContent(MARK),
                                meta().withName("viewport").withContent("width=device-width, initial-scale=1"),
                                meta().attr("http-equiv", "Content-Security-Policy")
                                        .withContent(
                                                "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"),
                                link().withRel("icon").withHref("data:,"),
                                title(name),
                                style(rawHtml((charts.isPresent() ? resource(UPLOT + "uPlot.min.css") : "")
                                        + resource("page.css")))),
                        body(
                                TagCreator.main(content),
                                each(charts.stream()
                                        .map(data -> each(
                                                // No "<" may stand in a script element, or a user's text could close
                                                // it.
                                                script(rawHtml(JsonRecords.write(data)
                                                                .replace("<", "\\u003c")))
                                                        .withType("application/json")
                                                        .withId("data"),
                                                script(rawHtml(resource(UPLOT + "uPlot.iife.min.js")))))),
                                script(rawHtml(resource("page.js")))))
                .withLang("en"));
    }

    static DomContent simulated(boolean any, String words) {
        return any ? p("SIMULATED: " + words).withClass("simulated") : each();
    }

    static DomContent grid(List<String> columns, Stream<? extends DomContent> rows) {
        return div(table(thead(tr(each(columns, column -> th(column)))), tbody(rows.toArray(DomContent[]::new))))
                .withClass("scroll");
    }

    /** A box that filters the elements of class {@code row} within the same section. */
    static DomContent search(String what) {
        return input().withType("search").withPlaceholder("Search " + what).attr("aria-label", "Search " + what);
    }

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Shell.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(name, e);
        }
    }
}
