package rebus.server.storage;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import rebus.api.BadInputException;
import rebus.server.Storage;
import rebus.server.access.Role;
import rebus.server.access.Tokens;

class DatabaseTest {
    abstract static class OnEither {
        @TempDir
        Path folder;

        Storage storage;
        Database database;
        DayStore store;

        abstract Storage newStorage();

        @BeforeEach
        void open() {
            storage = newStorage();
            database = storage.open();
            store = database.store();
        }

        @AfterEach
        void close() {
            if (database != null) {
                database.close();
            }
        }

        long create(String name) {
            return store.create(name, Instant.EPOCH, bytes("{}"), bytes("origin"), entry(1, "1"))
                    .orElseThrow()
                    .key();
        }

        @Test
        void aDayIsReadBackAsItWasWritten() {
            String name = "Søndag'; DROP TABLE days; -- 🚐";
            long key = create(name);
            store.append(key, 1, entry(2, "2\0"));

            try (Database again = storage.open()) {
                assertThat(again.store().heads()).containsExactly(new Head(key, name, Instant.EPOCH, 2, 2));
                assertThat(again.store().origin(key).orElseThrow()).isEqualTo(bytes("origin"));
                assertThat(texts(again.store().history(key, 99))).containsExactly("1", "2\0");
                assertThat(texts(again.store().eventsAfter(key, 1, 10))).containsExactly("event 2");
            }
        }

        @Test
        void aNameIsTakenOnce() {
            create("monday");
            assertThat(store.create("monday", Instant.EPOCH, bytes("{}"), bytes("other"), entry(1, "")))
                    .isEmpty();
        }

        @Test
        void ofManyWritersOneGetsARevision() {
            long key = create("monday");
            assertThat(IntStream.range(0, 16)
                            .parallel()
                            .filter(writer -> store.append(key, 1, entry(2, "by " + writer))))
                    .hasSize(1);
        }

        @Test
        void anEntryIsRefusedUnlessItFollowsTheOneThatItWasMadeFrom() {
            long key = create("monday");

            assertThat(store.append(key, 2, entry(3, "after a gap"))).isFalse();
            assertThat(store.append(key, 99, entry(2, "after another first"))).isFalse();
            assertThat(store.append(key, 1, entry(2, "2"))).isTrue();
        }

        @Test
        void aNewDayOfTheSameNameTakesNoEntryMeantForTheOld() {
            long old = create("monday");
            store.delete("monday");
            long fresh = create("monday");

            assertThat(store.append(old, 1, entry(2, "stale"))).isFalse();
            assertThat(texts(store.history(fresh, 99))).containsExactly("1");
            assertThat(store.history(old, 99)).isEmpty();
        }

        @Test
        void historyStartsAtTheLatestSnapshot() {
            long key = create("monday");
            IntStream.rangeClosed(2, 5)
                    .forEach(revision -> store.append(key, revision - 1, entry(revision, "" + revision)));
            store.snapshot(key, new Written(4, 4, bytes("1 to 4")));
            store.snapshot(key, new Written(5, 99, bytes("of a lost entry")));
            store.snapshot(key, new Written(2, 2, bytes("1 to 2")));

            assertThat(texts(store.history(key, 99))).containsExactly("1 to 4", "5");
        }

        @Test
        void aFailedTransactionLeavesNothing() {
            long key = create("monday");
            assertThatThrownBy(() -> store.exclusively(key, within -> {
                        within.append(key, 1, entry(2, "2"));
                        throw new IllegalStateException();
                    }))
                    .isInstanceOf(IllegalStateException.class);
            storage.refuseEntries();
            assertThatThrownBy(() -> create("tuesday")).isInstanceOf(StorageException.class);

            assertThat(store.heads()).containsExactly(new Head(key, "monday", Instant.EPOCH, 1, 1));
        }

        @Test
        void aTokenLastsUntilItIsRevokedOrItsDayDeleted() {
            create("monday");
            Tokens tokens = new Tokens(database.tokens(), Clock.systemUTC());
            Tokens.Issued viewer = tokens.issue(Role.VIEWER, "Wall screen", null, null);
            Tokens.Issued driver = tokens.issue(Role.DRIVER, "", "monday", "van-1");
            assertThat(tokens.recognise(driver.secret()).orElseThrow().vehicle())
                    .isEqualTo("van-1");

            store.delete("monday");
            assertThat(tokens.recognise(driver.secret())).isEmpty();
            assertThat(tokens.recognise(viewer.secret())).isPresent();

            tokens.revoke(viewer.grant().id());
            assertThat(tokens.recognise(viewer.secret())).isEmpty();
        }

        @Test
        void aDatabaseOfANewerVersionIsRefused() {
            storage.execute("""
                    INSERT INTO flyway_schema_history
                      (installed_rank, version, description, type, script, checksum, installed_by, execution_time, success)
                    VALUES (99, '99', 'later', 'SQL', 'V99__later.sql', 1, 'rebus', 1, true)
                    """);
            assertThatThrownBy(storage::open).hasMessageContaining("a newer version");
        }
    }

    @Tag("postgres")
    @Nested
    class OnPostgres extends OnEither {
        @Override
        Storage newStorage() {
            return Storage.postgres(folder);
        }

        @Test
        void aRefusalDoesNotRepeatThePassword() {
            String url = storage.postgres().orElseThrow() + "&user=nobody&password=hunter2";
            assertThatThrownBy(() -> Database.at(url))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageNotContaining("hunter2");
        }
    }

    @Nested
    class OnSqlite extends OnEither {
        @Override
        Storage newStorage() {
            return Storage.sqlite(folder);
        }

        @Test
        void neitherATokenNorADeletedDayIsInTheFiles() throws IOException {
            String secret = new Tokens(database.tokens(), Clock.systemUTC())
                    .issue(Role.VIEWER, "Wall screen", null, null)
                    .secret();
            store.append(create("monday"), 1, entry(2, "12 Elm Street ".repeat(2000)));
            assertThat(onDisk()).contains("Elm Street", "Wall screen").doesNotContain(secret);

            store.delete("monday");
            assertThat(onDisk().contains("Elm Street")).isFalse();
        }

        @Test
        @DisabledOnOs(OS.WINDOWS)
        void aNewFolderOfAnyNameIsItsOwnersAlone() throws IOException {
            Path data = folder.resolve("50% of my data? #1");
            Database.inFolder(data).close();

            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(data)))
                    .isEqualTo("rwx------");
            assertThat(data.resolve("rebus.db")).isNotEmptyFile();
        }

        @Test
        void aFileThatIsNoDatabaseIsNamedAndLeftAlone() throws IOException {
            Path file = Files.createDirectory(folder.resolve("other")).resolve("rebus.db");
            Files.writeString(file, "Dear diary");

            assertThatThrownBy(() -> Database.inFolder(file.getParent()))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining(file.toString());
            assertThat(file).hasContent("Dear diary");
        }

        private String onDisk() throws IOException {
            StringBuilder all = new StringBuilder();
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    all.append(Files.readString(file, ISO_8859_1));
                }
            }
            return all.toString();
        }
    }

    /** Its stamp is its revision. */
    private static Entry entry(long revision, String outcome) {
        return new Entry(revision, revision, bytes("event " + revision), bytes(outcome), null);
    }

    private static byte[] bytes(String text) {
        return text.getBytes(UTF_8);
    }

    private static List<String> texts(List<Written> rows) {
        return rows.stream().map(row -> new String(row.json(), UTF_8)).toList();
    }
}
