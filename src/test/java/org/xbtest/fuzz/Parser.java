package org.xbtest.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.xbtest.device.CardException;
import org.xbtest.message.Refusal;

/** Everything that reads text from outside. */
enum Parser {
    TEST_FILE(Samples::testFiles),
    CARD_FILE(Samples::cardFile),
    METADATA(Samples::archive),
    SYSFS(Samples::sysfs),
    ADDRESS(Samples::addresses),
    RESULT_JSON(Samples::resultJson),
    RESULT_LOG(Samples::resultLog);

    /** Writes sound input into a folder, and says which files may be damaged and how they are read. */
    interface Setup {
        Subject in(Path folder) throws IOException;
    }

    interface Reading {
        void of(Path changed) throws IOException;
    }

    record Subject(List<Path> files, Reading reading) {
        /** Only the three ways to refuse input are caught: anything else is a finding. */
        void feed(byte[] bytes) throws IOException {
            Damage damage = new Damage(bytes);
            Path file = damage.pick(files);
            String sound = Files.readString(file);
            Files.write(file, damage.to(sound));
            try {
                reading.of(file);
            } catch (Refusal | CardException | IOException refused) {
                // As it should be.
            } finally {
                Files.writeString(file, sound);
            }
        }
    }

    private final Setup setup;

    Parser(Setup setup) {
        this.setup = setup;
    }

    /** The undamaged files must be accepted, or the damaged ones would prove nothing. */
    Subject in(Path folder) throws IOException {
        Subject subject = setup.in(folder);
        for (Path file : subject.files().stream().distinct().toList()) {
            subject.reading().of(file);
        }
        return subject;
    }
}
