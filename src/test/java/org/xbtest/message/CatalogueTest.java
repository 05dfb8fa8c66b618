package org.xbtest.message;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.xbtest.message.MessageId.Id0;
import org.xbtest.message.MessageId.Id1;
import org.xbtest.message.MessageId.Id2;
import org.xbtest.testing.ProgramClasses;
import org.xbtest.testing.SharedFiles;

class CatalogueTest {
    @Test
    void everyIdOfTheProgramIsActiveAndTakesItsNumberOfValues() throws ReflectiveOperationException {
        List<MessageId> ids = constants();
        assertThat(ids).extracting(MessageId::code).contains("GEN_024", "ETH_004", "DBG_004", "ITF_920");
        assertThat(ids.stream().filter(id -> !fits(id))).isEmpty();
    }

    @Test
    void anUnknownObsoleteOrMiscountedIdDoesNotFit() {
        assertThat(List.of(new Id0("GEN_899"), new Id0("GEN_010"), new Id2("GEN_001"), new Id1("gen_001")))
                .noneMatch(CatalogueTest::fits);
    }

    @Test
    void idsAreMadeOnlyAsConstantsOfMessagesClasses() {
        assertThat(ProgramClasses.ALL.stream()
                        .flatMap(type -> Stream.concat(
                                type.getConstructorCallsFromSelf().stream(),
                                type.getConstructorReferencesFromSelf().stream()))
                        .filter(call -> call.getTargetOwner().isAssignableTo(MessageId.class))
                        .filter(call -> !holdsMessages(call.getOriginOwner())
                                || !call.getOrigin().getName().equals("<clinit>"))
                        .map(call -> call.getDescription()))
                .isEmpty();
    }

    @Test
    void everyActiveIdHasWordsAndEveryTroubleAResolution() {
        assertThat(Catalogue.all().stream()
                        .filter(entry -> entry.state() == Definition.State.ACTIVE)
                        .filter(entry -> entry.text().isBlank()
                                || entry.details().isBlank()
                                || (entry.severity().isTrouble()
                                        && entry.resolution().isBlank()))
                        .map(Definition::id))
                .isEmpty();
    }

    @Test
    void everyIdOfAmdsProgramKeepsItsSeverity() throws IOException {
        List<String> rows = Files.readAllLines(SharedFiles.path("spec/message-ids.tsv"));
        List<String> expected = rows.stream()
                .skip(1)
                .map(row -> row.split("\t", 3))
                .map(cells -> cells[0] + " " + cells[1])
                .toList();
        Set<String> ours = Catalogue.all().stream()
                .filter(entry -> entry.state() == Definition.State.ACTIVE)
                .map(entry -> entry.id() + " " + entry.severity())
                .collect(Collectors.toSet());
        assertThat(expected).hasSize(416);
        assertThat(expected.stream().filter(row -> !ours.contains(row))).isEmpty();
    }

    private static boolean fits(MessageId id) {
        return Catalogue.find(id.code())
                .filter(entry -> entry.id().equals(id.code()) && entry.state() == Definition.State.ACTIVE)
                .filter(entry -> id.getClass().getSimpleName().equals("Id" + entry.valueCount()))
                .isPresent();
    }

    private static boolean holdsMessages(JavaClass type) {
        return type.getSimpleName().endsWith("Messages");
    }

    private static List<MessageId> constants() throws ReflectiveOperationException {
        List<MessageId> ids = new ArrayList<>();
        for (JavaClass type : ProgramClasses.ALL) {
            if (holdsMessages(type)) {
                for (Field field : type.reflect().getDeclaredFields()) {
                    if (Modifier.isStatic(field.getModifiers())) {
                        field.setAccessible(true);
                        collect(field.get(null), ids);
                    }
                }
            }
        }
        return ids;
    }

    /** Looks into lists, maps and arrays, and into the program's own records and enums. */
    private static void collect(Object value, List<MessageId> ids) throws ReflectiveOperationException {
        if (value instanceof MessageId id) {
            ids.add(id);
        } else if (value instanceof Map<?, ?> map) {
            collect(map.values(), ids);
        } else if (value instanceof Object[] array) {
            collect(Arrays.asList(array), ids);
        } else if (value instanceof Collection<?> many) {
            for (Object one : many) {
                collect(one, ids);
            }
        } else if (value != null && value.getClass().getName().startsWith("org.xbtest.")) {
            for (Field field : value.getClass().getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    field.setAccessible(true);
                    collect(field.get(value), ids);
                }
            }
        }
    }
}
